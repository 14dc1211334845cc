import { computed, useSignal } from "@preact/signals";
import { liveRows } from "../client/board";
import { shortTime } from "../client/clock";
import { useFetched } from "../client/fetched";
import type { Reply, Row } from "../client/types";
import { act } from "./outbox";
import { Choices, Empty, Entry, Fields, Tap } from "./parts";
import { isMine, sign } from "./unit";

const KINDS = {
  plate: "Plate",
  person: "Person",
  license: "License",
  vin: "VIN",
  firearm: "Firearm",
  mobile_id: "Mobile ID",
};
const BASES = {
  consent: "Consent",
  probable_cause: "Probable cause",
  reasonable_suspicion: "Reasonable suspicion",
};

const checks = computed(() => liveRows("checks").filter((check) => isMine(check.unit)));
export const withheld = computed(() =>
  checks.value.filter(({ stage }) => stage === "withheld" || stage === "escalated"),
);

function Ask() {
  const kind = useSignal("plate");
  const basis = useSignal("");
  const typed = {
    plate: useSignal(""),
    number: useSignal(""),
    state: useSignal(""),
    last_name: useSignal(""),
    first_name: useSignal(""),
    born: useSignal(""),
  };
  const byName = kind.value === "person" || kind.value === "mobile_id";
  const byPlate = kind.value === "plate";
  const needsBasis = kind.value === "mobile_id";
  const send = () => {
    const asked: (keyof typeof typed)[] = byName
      ? ["last_name", "first_name", "born"]
      : [byPlate ? "plate" : "number", "state"];
    const given = asked.map((name) => [name, typed[name].value.trim() || undefined]);
    const body = { unit: sign.value, kind: kind.value, ...Object.fromEntries(given) };
    const label = `${KINDS[kind.value as keyof typeof KINDS]} check`;
    act(label, "checks", needsBasis ? { ...body, legal_basis: basis.value } : body);
    for (const field of [basis, ...Object.values(typed)]) field.value = "";
  };
  return (
    <>
      <Choices label="Kind of check" value={kind} options={KINDS} />
      {needsBasis && <Choices label="Legal basis" value={basis} options={BASES} />}
      <Fields onSend={send}>
        {byName ? (
          <>
            <Entry label="Last name" value={typed.last_name} max={60} required={!needsBasis} />
            <Entry label="First name" value={typed.first_name} max={60} />
            <Entry label="Born" value={typed.born} max={10} kind="date" />
          </>
        ) : (
          <>
            <Entry
              label={byPlate ? "Plate number" : "Number"}
              value={byPlate ? typed.plate : typed.number}
              max={byPlate ? 12 : 40}
              kind="code"
              required
            />
            <Entry label="State" value={typed.state} max={2} kind="code" />
          </>
        )}
        <button type="submit" class="primary" disabled={needsBasis && !basis.value}>
          Run
        </button>
      </Fields>
    </>
  );
}

function Findings({ check }: { check: Row<"checks"> }) {
  const { data, error } = useFetched<Reply<"checks/{id}">>(`checks/${check.id}`, {
    version: check,
  });
  if (!data) return <p class="muted">{error ? `Not loaded: ${error}` : "Loading the return."}</p>;
  return (
    <>
      <p class="typed">{data.result}</p>
      {data.findings.map((finding) => (
        <p key={finding.id} class={`typed ${finding.hit ? "hazard" : ""}`}>
          <strong>
            {finding.near && "Near match: "}
            {finding.label}
          </strong>{" "}
          {[finding.vehicle, finding.summary, finding.held_by, finding.details]
            .filter(Boolean)
            .join("\n")}
        </p>
      ))}
    </>
  );
}

export function Checks() {
  return (
    <div class="page">
      <Ask />
      {!checks.value.length && <Empty>Returns show here. Every check is logged.</Empty>}
      <ul class="cards">
        {checks.value.toReversed().map((check) => {
          const held = withheld.value.includes(check);
          return (
            <li key={check.id} class={`card ${held ? "fresh" : ""}`}>
              <div>
                <p class="typed">
                  <strong>{check.subject}</strong>{" "}
                  <span class="muted">{shortTime(check.asked_at)}</span>{" "}
                  {!check.complete && <span class="tag warn">Not complete</span>}
                </p>
                {held ? <p>Are you clear to copy?</p> : <Findings check={check} />}
              </div>
              {held && (
                <Tap look="primary" on={() => act("Clear to copy", `checks/${check.id}/release`)}>
                  Clear to copy
                </Tap>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
