/** Records checks: hits in the to-do list, and every return in its own tab. */
import { useState } from "preact/hooks";
import { boardTime, liveRows, may, nameOf, onEvent, rows } from "../../client/board";
import { duration, now, shortTime } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import { play, soundWhile } from "../../client/sounds";
import type { Reply, Row } from "../../client/types";
import { view } from "../frame/view";
import { choices, Fold, Form } from "../information/forms";
import { newestFirst, Searchable } from "../information/lists";
import { Block, Button, CallLink, Since, Tag, TodoItem, type Tone, Typed } from "../parts";
import { addPanel, addTodos } from "../registry";
import { openPanel, selectCall, unitsBySign } from "../selection";
import { send } from "../sending";

type Check = Row<"checks">;

const mayRead = () => may("read_returns");
const isWithheld = (check: Check) => check.stage === "withheld" || check.stage === "escalated";
/** Judged by the clock too, because the server's own timer stops with Redis. */
const isLate = ({ gateway_due_at: due }: Check) => !!due && Date.parse(due) <= boardTime.value;
const hasFailed = (check: Check) =>
  isLate(check) || check.sources.some(({ state }) => state === "no_answer");
const wantsWork = (check: Check) => isWithheld(check) || check.steps_left > 0;
const waiting = () => rows("checks").filter(wantsWork);

async function act(check: Check, what: string) {
  const call = (await send(`checks/${check.id}/${what}`))?.incident;
  if (call) selectCall(call);
}

function toneOf(check: Check): Tone | undefined {
  if (check.stage !== "no_hit") return check.code_4 && !isWithheld(check) ? "warn" : "danger";
  return hasFailed(check) ? "warn" : undefined;
}

function Answers({ check }: { check: Check }) {
  return (
    <>
      <Button kind="primary" onClick={() => act(check, "release")}>
        Clear to copy
      </Button>
      {check.stage === "withheld" && (
        <Button kind="danger" onClick={() => act(check, "escalate")}>
          No answer
        </Button>
      )}
    </>
  );
}

function question(check: Check): string {
  const unit = unitsBySign.value.get(check.unit ?? "");
  const script = rows("scripts").find(
    ({ kind, unit_ids }) => kind === "clear_to_copy" && unit_ids[0] === unit?.id,
  );
  return script ? `Say: “${script.steps[0]}”` : `Ask if clear for ${check.clear_to_copy}.`;
}

function Hit({ check }: { check: Check }) {
  const who = check.unit ?? nameOf(check.asked_by);
  if (!isWithheld(check)) {
    const open = () => {
      openPanel.value = "records";
    };
    return (
      <TodoItem
        title={`${who} warrant`}
        tone="warn"
        actions={<Button onClick={open}>Confirm</Button>}
      >
        <Typed>{check.subject}</Typed>: {check.steps_left} to do
      </TodoItem>
    );
  }
  const left = check.answer_due_at && Math.max(0, Date.parse(check.answer_due_at) - now.value);
  return (
    <TodoItem
      title={check.stage === "escalated" ? `${who} not answering` : `${who} hit`}
      tone="danger"
      onShow={check.incident ? () => selectCall(check.incident ?? "") : undefined}
      actions={<Answers check={check} />}
    >
      on <Typed>{check.subject}</Typed>. {question(check)}{" "}
      {typeof left === "number" ? `Escalates in ${duration(left)}` : <Since at={check.asked_at} />}
    </TodoItem>
  );
}

/** Fetched only when shown, because each read of a return is logged. */
function Findings({ check }: { check: Check }) {
  const version = `${check.stage} ${check.coverage} ${check.steps_left}`;
  const { data, error } = useFetched<Reply<"checks/{id}">>(`checks/${check.id}`, { version });
  if (!data) return <p class="muted">{error ?? "Reading the return…"}</p>;
  return (
    <>
      {data.findings.map((found) => (
        <p key={found.id} class="info-lines">
          <Tag tone={found.hit ? "danger" : undefined}>{found.label}</Tag>{" "}
          {found.near && <Tag tone="warn">Near match</Tag>}{" "}
          {found.kind === "assault_weapon" && <Tag tone="warn">Never on the air</Tag>}{" "}
          <Typed>
            {[found.vehicle, found.summary, found.held_by, found.details]
              .filter(Boolean)
              .join(" · ")}
          </Typed>{" "}
          <span class="muted">per {found.source}</span>
        </p>
      ))}
      {data.confirmations.map((step) =>
        step.done_at ? (
          <p key={step.id} class="muted">
            Done {shortTime(step.done_at)} by {nameOf(step.done_by)}: {step.text}.{" "}
            <Typed>{step.note}</Typed>
          </p>
        ) : (
          <Form
            key={step.id}
            inline
            label={step.text}
            path={`checks/${check.id}/confirmations/${step.id}`}
            inputs={[{ name: "note", label: step.text, wide: true }]}
            submit="Done"
          />
        ),
      )}
    </>
  );
}

function Return({ check }: { check: Check }) {
  const [asked, setAsked] = useState(false);
  const isOpen = rows("checks").some(({ id }) => id === check.id);
  const shown = asked || (isOpen && check.stage !== "no_hit");
  const close = `checks/${check.id}/close`;
  return (
    <Block
      title={`${check.unit ?? nameOf(check.asked_by)} · ${check.kind.replace("_", " ")} · ${check.subject}`}
      tone={toneOf(check)}
      actions={
        <>
          {isWithheld(check) && <Tag tone="danger">Withheld</Tag>}
          {check.incident && <CallLink number={check.incident} />}
          <span class="muted">{shortTime(check.asked_at)}</span>
        </>
      }
    >
      {shown && <Findings check={check} />}
      <p>
        {isLate(check) && <Tag tone="warn">The gateway did not answer</Tag>} {check.coverage}{" "}
        <span class="muted">
          {check.sources.map(({ name, reason }) => reason && `(${name}: ${reason}) `)}
          {check.legal_basis && `Basis: ${check.legal_basis.replace("_", " ")}. `}
          Asked by {nameOf(check.asked_by)}.
        </span>
      </p>
      <div class="cluster">
        {isOpen && isWithheld(check) && <Answers check={check} />}
        {!shown && <Button onClick={() => setAsked(true)}>Show return</Button>}
        {check.unit && !isWithheld(check) && (
          <Button onClick={() => act(check, "more")}>Read back</Button>
        )}
        {isOpen && !wantsWork(check) && <Button onClick={() => send(close)}>Close</Button>}
      </div>
      {isOpen && wantsWork(check) && (
        <Fold title="Close it unfinished">
          <Form
            inline
            label="Close"
            path={close}
            inputs={[{ name: "note", label: "Why", wide: true, required: true }]}
            submit="Close"
          />
        </Fold>
      )}
    </Block>
  );
}

function Records() {
  return (
    <>
      <div class="block">
        <Fold title="Run a check">
          <Form
            label="Run a check"
            path="checks"
            submit="Run"
            inputs={[
              { name: "unit", label: "For unit" },
              {
                name: "kind",
                label: "Kind",
                options: choices("Plate", "Person", "VIN", "License", "Firearm", "Mobile ID"),
              },
              { name: "plate", label: "Plate" },
              { name: "state", label: "State" },
              { name: "last_name", label: "Last name" },
              { name: "first_name", label: "First name" },
              { name: "born", label: "Date of birth", type: "date" },
              { name: "number", label: "VIN, license or serial" },
              {
                name: "legal_basis",
                label: "Basis for a mobile ID",
                options: choices("", "Consent", "Probable cause", "Reasonable suspicion"),
              },
            ]}
          />
        </Fold>
      </div>
      <Searchable
        path="checks"
        member="checks"
        label="Search earlier checks"
        live={newestFirst(rows("checks"))}
        empty="No returns. A stop runs its plate, or type RUN B21 7XYZ111."
        show={(check) => <Return key={check.id} check={check} />}
      />
    </>
  );
}

addTodos({
  id: "hits",
  order: 15,
  when: () => mayRead() && view.value !== "call-taker",
  count: () => waiting().length,
  View: () => (
    <>
      {waiting().map((check) => (
        <Hit key={check.id} check={check} />
      ))}
    </>
  ),
});
addPanel({
  id: "records",
  title: "Records",
  order: 40,
  View: Records,
  when: mayRead,
  badge: () => rows("checks").filter((check) => wantsWork(check) || hasFailed(check)).length,
});

const unanswered = (check: Check) => check.stage === "withheld" && !check.code_4;
soundWhile("hit", 10, () => liveRows("checks").some(unanswered));
onEvent((event) => {
  if (event.kind === "check.hit") play("hit");
});
