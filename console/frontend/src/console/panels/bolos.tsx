/** BOLOs and alerts, each with its checklist. */
import { may, onEvent, rows } from "../../client/board";
import { shortTime } from "../../client/clock";
import { apiUrl, csrfToken, reasonOf } from "../../client/requests";
import { play } from "../../client/sounds";
import type { Row } from "../../client/types";
import { Fold, Form, type Input } from "../information/forms";
import { newestFirst, Searchable, useRules } from "../information/lists";
import { Block, Button, CallLink, Tag, TodoItem, Typed } from "../parts";
import { addPanel, addTodos } from "../registry";
import { notice, send, typeLine } from "../sending";

type Bolo = Row<"bolos">;

const mayKeep = () => may("keep_bolos");
const stepsLeft = (bolo: Bolo) => (bolo.ended_why ? [] : bolo.steps.filter((s) => !s.done_at));
const unfinished = () => rows("bolos").filter((bolo) => stepsLeft(bolo).length);
/** The script of a BOLO with no call is in the to-do panel already. */
const toDo = () =>
  unfinished().filter(
    (bolo) => bolo.incident || stepsLeft(bolo).some(({ step }) => step === "mdc" || step === "log"),
  );
const SHORT: Record<string, string> = {
  broadcast: "Broadcast",
  hotline: "Hotline",
  mdc: "Send to MDCs",
  log: "Watch log",
};

const DESCRIPTION: Input[] = [
  { name: "origin", label: "Out of" },
  { name: "hours", label: "Hours in force", type: "number" },
  { name: "summary", label: "What it is for", wide: true, required: true },
  ...["Color", "Year", "Make", "Body", "Plate", "State", "Last name", "First name"].map(named),
  { name: "born", label: "Date of birth", type: "date" },
  ...["Race", "Gender", "Age", "Height", "Weight", "Hair", "Eyes", "Clothing"].map(named),
  ...["Last seen", "Direction", "Area", "Incident"].map(named),
  { name: "details", label: "Details", type: "lines", wide: true },
  { name: "felony", label: "Felony", type: "checkbox" },
  { name: "armed", label: "Armed and dangerous", type: "checkbox" },
  { name: "off_air", label: "Never voice it", type: "checkbox" },
];

function named(label: string): Input {
  return { name: label.toLowerCase().replace(" ", "_"), label };
}

function Steps({ bolo }: { bolo: Bolo }) {
  return (
    <>
      {stepsLeft(bolo).map(({ step }) => (
        <Button key={step} onClick={() => send(`bolos/${bolo.id}/steps/${step}`)}>
          {SHORT[step]}
        </Button>
      ))}
    </>
  );
}

function Acknowledgments({ bolo }: { bolo: Bolo }) {
  const signs = rows("units").flatMap((unit) => (unit.teamed_with ? [] : [unit.call_sign]));
  const missing = signs.filter((sign) => !bolo.acknowledged_by.includes(sign));
  return (
    <p class="muted">
      Seen by {bolo.acknowledged_by.join(", ") || "no one"}.
      {missing.length > 0 && ` Not yet: ${missing.slice(0, 30).join(", ")}`}
      {missing.length > 30 && ` and ${missing.length - 30} more`}
    </p>
  );
}

function Entry({ bolo }: { bolo: Bolo }) {
  const about = [bolo.vehicle, bolo.plate, bolo.person, bolo.last_seen].filter(Boolean);
  const done = bolo.steps.flatMap(({ step, done_at, skipped_why }) =>
    done_at
      ? [`${SHORT[step]} ${skipped_why ? `skipped, ${skipped_why}` : shortTime(done_at)}`]
      : [],
  );
  const facts = [bolo.ended_why || `Until ${shortTime(bolo.expires_at)}`, bolo.origin, ...done];
  return (
    <Block
      title={`${bolo.kind} ${bolo.id}`}
      tone={bolo.ended_why ? undefined : bolo.armed ? "danger" : "accent"}
      actions={
        <>
          {bolo.armed && <Tag tone="danger">Armed</Tag>}
          {bolo.felony && <Tag tone="warn">Felony</Tag>}
          {bolo.off_air && <Tag tone="warn">Not for the air</Tag>}
          {bolo.incident && <CallLink number={bolo.incident} />}
        </>
      }
    >
      <p>
        <strong>
          <Typed>{bolo.summary}</Typed>
        </strong>
      </p>
      {about.length > 0 && (
        <p>
          <Typed>{about.join(" · ")}</Typed>
        </p>
      )}
      {bolo.details && (
        <p class="info-lines">
          <Typed>{bolo.details}</Typed>
        </p>
      )}
      <p class="muted">
        <Typed>{[...facts, bolo.area].filter(Boolean).join(" · ")}</Typed>
      </p>
      {bolo.wants_acknowledgment && !bolo.ended_why && <Acknowledgments bolo={bolo} />}
      {mayKeep() && !bolo.ended_why && (
        <div class="cluster">
          <Steps bolo={bolo} />
          {stepsLeft(bolo)[0] && (
            <Button
              kind="quiet"
              onClick={() => typeLine(`BOLOS ${bolo.id} ${stepsLeft(bolo)[0]?.step} `)}
            >
              Skip…
            </Button>
          )}
          <Button kind="quiet" onClick={() => typeLine(`BOLOH ${bolo.id} `)}>
            Extend…
          </Button>
          <Button kind="quiet" onClick={() => typeLine(`BOLOX ${bolo.id} `)}>
            Cancel…
          </Button>
        </div>
      )}
    </Block>
  );
}

/** An upload needs no idempotency key: a repeated alert changes nothing. */
async function upload(input: HTMLInputElement) {
  const headers = { "Content-Type": "application/cap+xml", "X-CSRFToken": csrfToken() };
  try {
    const body = input.files?.[0];
    if (!body) return;
    const response = await fetch(apiUrl("alerts"), { method: "POST", headers, body });
    const reply = await response.json();
    if (!response.ok) throw new Error(reply.detail);
    notice.value = { tone: "done", text: reply.message, outcome: reply };
  } catch (error) {
    notice.value = { tone: "refused", text: reasonOf(error) };
  }
  input.value = "";
}

function NewBolo() {
  const kinds = useRules()?.bolo_kinds ?? [];
  const options = [...kinds].sort((a, b) => Number(b.code === "BOLO") - Number(a.code === "BOLO"));
  const inputs = [{ name: "kind", label: "Kind", options }, ...DESCRIPTION];
  return (
    <div class="block">
      <Fold title="Enter a BOLO or an alert">
        <Form label="New BOLO" path="bolos" inputs={inputs} submit="Enter" />
      </Fold>
      <label class="info-upload">
        Upload a CAP alert…
        <input
          type="file"
          class="visually-hidden"
          accept=".xml,.cap"
          onChange={(event) => upload(event.currentTarget)}
        />
      </label>
    </div>
  );
}

function Bolos() {
  return (
    <>
      {mayKeep() && <NewBolo />}
      <Searchable
        path="bolos"
        member="bolos"
        label="Search BOLOs, ended ones too"
        live={newestFirst(rows("bolos"))}
        empty="No BOLOs are in force. Type BOLO, then what it is for; the plate; the vehicle."
        show={(bolo) => <Entry key={bolo.id} bolo={bolo} />}
      />
    </>
  );
}

addPanel({ id: "bolos", title: "BOLOs", order: 41, View: Bolos, badge: () => unfinished().length });
addTodos({
  id: "bolos",
  order: 40,
  when: mayKeep,
  count: () => toDo().length,
  View: () => (
    <>
      {toDo().map((bolo) => (
        <TodoItem
          key={bolo.id}
          title={`${bolo.kind} ${bolo.id}`}
          tone={bolo.armed ? "danger" : "accent"}
          actions={<Steps bolo={bolo} />}
        >
          <Typed>{bolo.summary}</Typed> {bolo.incident && <CallLink number={bolo.incident} />}
        </TodoItem>
      ))}
    </>
  ),
});

onEvent(({ kind, data }) => {
  const news = ["issued", "updated", "canceled"].includes(String(data.result));
  if (kind === "alert.received" && news) play("message");
});
