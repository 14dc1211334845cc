/** A call as an officer reads it: where, what could hurt, what was said, who else is going. */
import { liveRows, nameOf } from "../client/board";
import { shortTime } from "../client/clock";
import type { Call, Reply } from "../client/types";
import { beatName } from "../client/words";
import { Priority } from "./parts";
import { isMine } from "./unit";

export type Detail = Reply<"incidents/{number}">;

const joined = (...parts: unknown[]): string => parts.filter(Boolean).join(", ");

export function CallHeading({ call, detail }: { call: Call; detail?: Detail }) {
  const radio = liveRows("radio_calls").find((row) => row.incident === call.number);
  const flags = {
    Weapons: call.weapons,
    "In progress": call.in_progress,
    "Just occurred": call.just_occurred,
    Pursuit: radio?.pursuit,
    "Universal precautions": radio?.precautions,
    "Confidential: do not voice": call.confidential,
    "Location not verified": !call.verified,
    [`Code ${call.response_code}`]: call.response_code,
  };
  const others = liveRows("units").filter(
    (u) => u.incident === call.number && !isMine(u.call_sign),
  );
  const crossing = detail?.cross_streets.join(" and ");
  return (
    <header class="call-heading">
      <h2 class="typed">
        <Priority call={call} /> {call.type_name} <span class="muted">{call.type}</span>
      </h2>
      <p class="where typed">{joined(call.location, call.sublocation)}</p>
      <p class="muted typed">
        {[crossing && `Cross: ${crossing}`, beatName(call.beat), radio?.channel, call.number]
          .filter(Boolean)
          .join(" · ")}
      </p>
      <p class="tags">
        {Object.entries(flags).map(
          ([name, on]) =>
            !!on && (
              <span class="tag danger" key={name}>
                {name}
              </span>
            ),
        )}
        {others.map((other) => (
          <span class="tag accent" key={other.id}>
            {other.call_sign} {other.status_name.toLowerCase()}
          </span>
        ))}
        {!others.length && <span class="tag">No other unit</span>}
      </p>
    </header>
  );
}

export function Dangers({ call, detail }: { call: Call; detail?: Detail }) {
  const dangers = [detail?.safety_information, ...(detail?.hazards ?? []).map((h) => h.text)];
  // The board may know of a hazard whose words never arrived. Silence would read as safe.
  const unread = call.hazard_count - (detail?.hazards.length ?? 0);
  if (unread > 0) dangers.push(`${unread} on file for this address, not loaded. Ask dispatch.`);
  return (
    <>
      {dangers.filter(Boolean).map((text) => (
        <p class="hazard typed" key={text}>
          <strong>Hazard</strong> {text}
        </p>
      ))}
    </>
  );
}

function descriptions(number: string): [string, string][] {
  const seen = (row: { last_seen: string; direction: string }) =>
    joined(row.last_seen && `last seen ${row.last_seen}`, row.direction);
  const cars = liveRows("vehicle_descriptions").filter((row) => row.incident === number);
  const people = liveRows("person_descriptions").filter((row) => row.incident === number);
  return [
    ...cars.map((v): [string, string] => [
      "Vehicle",
      joined(v.color, v.year, v.make, v.body, v.other, v.plate, v.plate_state, seen(v)),
    ]),
    ...people.map((p): [string, string] => [
      "Person",
      joined(
        ...[p.name, p.race, p.gender, p.age, p.height, p.weight],
        ...[p.hair && `${p.hair} hair`, p.eyes && `${p.eyes} eyes`],
        ...[p.headwear, p.top, p.bottom, p.footwear, p.other, seen(p)],
      ),
    ]),
  ];
}

export function Story({ call, detail }: { call: Call; detail?: Detail }) {
  const notes = detail?.history.filter((line) => line.kind === "incident.note") ?? [];
  const earlier = detail?.earlier_calls.slice(0, 3) ?? [];
  const facts: [string, string | undefined][] = [
    ...descriptions(call.number),
    ["Plate", detail?.plate],
    ["Contact at", detail?.contact_location],
    ...Object.entries(detail?.answers ?? {}),
    ...(detail?.callers ?? []).map((c): [string, string] => ["Caller", joined(c.name, c.phone)]),
    ["Earlier here", earlier.map((c) => `${shortTime(c.received_at)} ${c.type_name}`).join("\n")],
  ];
  return (
    <>
      {!detail && <p class="muted">The narrative has not arrived yet.</p>}
      {detail?.narrative && <p class="narrative typed">{detail.narrative}</p>}
      {notes.length > 0 && (
        <ol class="notes" aria-label="Notes, newest first">
          {notes.toReversed().map((note) => (
            <li key={note.seq}>
              <span class="muted">
                {shortTime(note.at)} {note.unit ?? nameOf(note.actor)}
              </span>
              <p class="typed">{note.struck ? <del>{note.text}</del> : note.text}</p>
            </li>
          ))}
        </ol>
      )}
      <dl class="facts">
        {facts.map(
          ([name, value]) =>
            value && (
              <div key={name + value}>
                <dt>{name}</dt>
                <dd class="typed">{value}</dd>
              </div>
            ),
        )}
      </dl>
    </>
  );
}
