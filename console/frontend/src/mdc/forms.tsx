/** Clear, stop, status, note and request. What is typed in them outlives a reload. */
import { useSignal } from "@preact/signals";
import { config } from "../client/board";
import { useFetched } from "../client/fetched";
import { ownKey } from "../client/page";
import { stored } from "../client/stored";
import type { Config, Reply } from "../client/types";
import { here } from "./gps";
import { act } from "./outbox";
import { Choices, Entry, Fields, Sheet, Tap } from "./parts";
import { open } from "./screen";
import { actOnCall, call, isMine, sign, standing, unitPath } from "./unit";

const LONGEST_NOTE = 4000;
const RECENT_CODES = 4;
const STOPS = {
  traffic_stop: "Traffic stop",
  subject_stop: "Subject stop",
  premise_check: "Premise check",
  follow_up: "Follow-up",
  suspect_contact: "Suspect contact",
  warrant_service: "Warrant service",
  civil_service: "Civil service",
  home_visit: "Home visit",
  on_view: "On-view crime",
};
const REQUESTS = { tow: "Tow", phone: "Phone call", records: "Records", other: "Other" };

const draft = (name: string) => stored(ownKey(`draft-${name}`), "", { shared: false });
const note = draft("note");
const wanted = draft("request");
const stop = { location: draft("where"), plate: draft("plate"), description: draft("what") };
const recentCodes = stored<string[]>(ownKey("recent-codes"), []);

export function ClearForm() {
  // The call is fixed as the form opens: a reassignment under the thumb must not be cleared.
  const number = useSignal(standing.peek().call).value;
  const codes = (config.value?.clearance_codes ?? []).filter((code) => !code.dispatcher_only);
  const recent = codes.filter(({ code }) => recentCodes.value.includes(code));
  const isCover = call.value && !isMine(call.value.primary);
  const clear = (code?: string) => {
    const body = { code, note: note.value.trim() };
    actOnCall(`Clear ${code ?? ""}`.trim(), "clear", body, { status: "available", call: null });
    if (code) recentCodes.value = [...new Set([code, ...recentCodes.value])].slice(0, RECENT_CODES);
    note.value = "";
    open("call");
  };
  const buttons = (list: typeof codes) =>
    list.map(({ code, description }) => (
      <Tap key={code} on={() => clear(code)}>
        <strong>{code}</strong> <span>{description}</span>
      </Tap>
    ));
  if (number && number !== standing.value.call) {
    return (
      <Sheet title="Your call has changed">
        <p>You are no longer on {number}. Go back to see what you have now.</p>
      </Sheet>
    );
  }
  return (
    <Sheet title={`Clear ${call.value?.type_name ?? ""}`}>
      <Entry label="Closing note, if any" value={note} max={LONGEST_NOTE} lines={1} />
      {isCover && (
        <Tap look="primary" on={() => clear()}>
          Clear as cover, with no code
        </Tap>
      )}
      {codes.length > 3 * RECENT_CODES && recent.length > 0 && (
        <div class="codes recent">{buttons(recent)}</div>
      )}
      <div class="codes">{buttons(codes)}</div>
    </Sheet>
  );
}

export function StopForm() {
  const activity = useSignal("traffic_stop");
  const spot = useSignal(here()).value;
  const near = useFetched<Reply<"geocode/reverse">>(spot ? "geocode/reverse" : null, {
    query: spot,
  }).data?.candidates[0]?.label;
  const withCar = activity.value === "traffic_stop";
  const send = () => {
    const location = stop.location.value.trim();
    const body = {
      activity: activity.value,
      location,
      ...(location ? {} : (here() ?? spot)),
      plate: withCar ? stop.plate.value.trim().toUpperCase() : "",
      description: stop.description.value.trim(),
    };
    const label = STOPS[activity.value as keyof typeof STOPS];
    act(label, unitPath("activities"), body, { status: "on_scene", call: "" });
    for (const field of Object.values(stop)) field.value = "";
    open("call");
  };
  const hint = spot ? `Here, by GPS${near ? `: ${near}` : ""}` : "Address, corner or place";
  const fields: Record<string, unknown> = {
    location: (
      <Entry label="Location" value={stop.location} max={300} hint={hint} required={!spot} />
    ),
    plate: withCar && <Entry label="Plate" value={stop.plate} max={20} kind="code" />,
    description: <Entry label="Description" value={stop.description} max={300} />,
  };
  return (
    <Sheet title={STOPS[activity.value as keyof typeof STOPS]}>
      <Fields onSend={send}>
        {config.value?.policy.stop_fields.map((name) => fields[name])}
        <button type="submit" class="primary">
          Send
        </button>
      </Fields>
      {call.value && <p class="muted">This takes you off {call.value.number}.</p>}
      <Choices label="Kind of activity" value={activity} options={STOPS} />
    </Sheet>
  );
}

type Status = Config["statuses"][number];

export function StatusForm() {
  const asking = useSignal<Status | null>(null);
  const location = useSignal("");
  const mileage = useSignal("");
  const unfit = standing.value.call === null ? "on_call" : "off_call";
  const offered = (config.value?.statuses ?? []).filter(
    ({ choosable, use, code }) =>
      choosable && use !== unfit && !["en_route", "on_scene", standing.value.status].includes(code),
  );
  const send = (status: Status) => {
    const miles = mileage.value ? Number(mileage.value) : undefined;
    const body = { status: status.code, location: location.value, mileage: miles };
    if (status.approval) act(`Ask for ${status.name}`, unitPath("status-requests"), body);
    else actOnCall(status.name, "status", body, { status: status.code });
    open("call");
  };
  const chosen = asking.value;
  if (chosen) {
    return (
      <Sheet title={chosen.name}>
        <Fields onSend={() => send(chosen)}>
          {chosen.asks_destination && (
            <Entry label="Going to" value={location} max={300} required />
          )}
          {chosen.asks_mileage && (
            <Entry label="Mileage" value={mileage} max={9} kind="number" required />
          )}
          <button type="submit" class="primary">
            Send
          </button>
        </Fields>
      </Sheet>
    );
  }
  const choose = (status: Status) => {
    if (status.asks_destination || status.asks_mileage) asking.value = status;
    else send(status);
  };
  return (
    <Sheet title="Status">
      <div class="codes">
        {offered.map((status) => (
          <Tap key={status.code} on={() => choose(status)}>
            <strong>{status.name}</strong>{" "}
            <span>{status.approval ? `Asks the ${status.approval}` : status.aliases[0]}</span>
          </Tap>
        ))}
      </div>
      {unfit === "off_call" && <p class="muted">Other statuses are offered once you clear.</p>}
    </Sheet>
  );
}

export function NoteForm() {
  const number = useSignal(standing.peek().call).value ?? "";
  const send = () => {
    if (!note.value.trim()) return;
    act("Note", `incidents/${encodeURIComponent(number)}/notes`, { text: note.value.trim() });
    note.value = "";
    open("call");
  };
  return (
    <Sheet title={`Note on ${number}`}>
      <Fields onSend={send}>
        <Entry label="Note" value={note} max={LONGEST_NOTE} lines={4} required />
        <button type="submit" class="primary">
          Add note
        </button>
      </Fields>
    </Sheet>
  );
}

export function RequestForm() {
  const kind = useSignal("tow");
  const send = () => {
    const label = `${REQUESTS[kind.value as keyof typeof REQUESTS]} request`;
    act(label, "service-requests", { unit: sign.value, kind: kind.value, text: wanted.value });
    wanted.value = "";
    open("call");
  };
  return (
    <Sheet title="Ask dispatch for">
      <Choices label="Kind of request" value={kind} options={REQUESTS} />
      <Fields onSend={send}>
        <Entry label="Details" value={wanted} max={300} required />
        <button type="submit" class="primary">
          Send
        </button>
      </Fields>
    </Sheet>
  );
}
