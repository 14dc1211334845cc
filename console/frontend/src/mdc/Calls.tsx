/** Everyone's calls, to take one or to offer to. */
import { useSignal } from "@preact/signals";
import { config, liveRows } from "../client/board";
import { stale } from "../client/feed";
import { useFetched } from "../client/fetched";
import type { Call } from "../client/types";
import { Dangers, type Detail } from "./CallFacts";
import { act } from "./outbox";
import { Empty, Priority, Since, Tap } from "./parts";
import { open } from "./screen";
import { isMine, standing, unit, unitPath } from "./unit";

const MOST_SHOWN = 100;

function Offer({ call }: { call: Call }) {
  const policy = config.value?.policy;
  const invited = isMine(call.held_for) || call.units.length > 0;
  const mayTake = policy?.self_dispatch === "any" || (policy?.self_dispatch !== "never" && invited);
  if (standing.value.call !== null) return <p class="muted">Clear your call to take another.</p>;
  // Queued and sent an hour on, it would put the unit on a call that it has forgotten.
  if (stale.value) return <p class="muted">Without signal, ask for it on the radio.</p>;
  if (!mayTake && !policy?.volunteering) return <p class="muted">Ask for it on the radio.</p>;
  const [label, action] = mayTake ? ["Self-dispatch", "self-dispatch"] : ["Volunteer", "volunteer"];
  const send = () => {
    act(label, unitPath(action), { incident: call.number });
    open("call");
  };
  return (
    <Tap look="primary" on={send}>
      {label}
    </Tap>
  );
}

function Opened({ call }: { call: Call }) {
  const path = `incidents/${encodeURIComponent(call.number)}`;
  const { data } = useFetched<Detail>(path, { version: call });
  return (
    <div class="opened">
      <Dangers call={call} detail={data} />
      <p class="typed">{data?.narrative}</p>
      <Offer call={call} />
    </div>
  );
}

export function Calls() {
  const opened = useSignal(0);
  const rank = (call: Call) => (isMine(call.held_for) ? -1 : call.priority);
  const calls = liveRows("incidents")
    .filter((call) => call.number !== standing.value.call)
    .sort((a, b) => rank(a) - rank(b) || a.received_at.localeCompare(b.received_at));
  const list = (status: string) => {
    const shown = calls.filter((call) => call.status === status);
    if (!shown.length) return <Empty>None.</Empty>;
    return (
      <ul class="cards">
        {shown.slice(0, MOST_SHOWN).map((call) => (
          <li key={call.id}>
            <button
              type="button"
              class="call-line"
              aria-expanded={opened.value === call.id}
              onClick={() => (opened.value = opened.value === call.id ? 0 : call.id)}
            >
              <Priority call={call} />
              <span class="typed">
                <strong>{call.type_name}</strong> {call.location}
              </span>
              <span class="tags">
                {isMine(call.held_for) && <span class="tag accent">Held for you</span>}
                {unit.value?.beats.includes(call.beat) && <span class="tag">Your beat</span>}
                {call.hazard_count > 0 && <span class="tag danger">Hazard</span>}
                <span class="muted">{call.units.join(" ") || <Since at={call.received_at} />}</span>
              </span>
            </button>
            {opened.value === call.id && <Opened call={call} />}
          </li>
        ))}
        {shown.length > MOST_SHOWN && <li>And {shown.length - MOST_SHOWN} less urgent.</li>}
      </ul>
    );
  };
  return (
    <div class="page">
      <h2>Pending</h2>
      {list("pending")}
      <h2>Active</h2>
      {list("active")}
    </div>
  );
}
