/** What Enter will do: the line read back field by field, with what each one names. */
import { config } from "../../client/board";
import { shortTime } from "../../client/clock";
import type { Call } from "../../client/types";
import { useAdvice } from "../call/Recommendation";
import { usePremises } from "../entry/Premises";
import { shortNumber } from "../lists/cells";
import { Tag } from "../parts";
import { aboutCall, aboutUnit } from "./choices";
import {
  callNamed,
  gist,
  labelOf,
  type Piece,
  readLine,
  same,
  statusNamed,
  unitNamed,
} from "./reading";

/** These verbs do something else when given a call in place of a unit. */
const ON_A_CALL: Record<string, string> = {
  CL: "Close the whole call",
  CK: "Reset the call's timer",
};

function meaning({ field, text }: Piece): string {
  const center = config.value;
  const call = () => {
    const found = callNamed(text);
    return found && `${shortNumber(found.number)} ${aboutCall(found)}`;
  };
  const unit = (sign: string) => {
    const found = unitNamed(sign);
    return found && `${found.call_sign} (${aboutUnit(found)})`;
  };
  const coded = (all: { code: string; description: string }[] = []) => {
    const found = all.find(({ code }) => same(code, text));
    return found && `${found.code} ${found.description}`;
  };
  const readers: Partial<Record<Piece["field"]["kind"], () => string | undefined>> = {
    incident: call,
    any_incident: call,
    unit: () => unit(text),
    unit_or_incident: () => unit(text) ?? call(),
    units: () =>
      text
        .split(/[\s,]+/)
        .filter(Boolean)
        .map((sign) => unit(sign) ?? `${sign}?`)
        .join(", "),
    type: () => coded(center?.incident_types),
    clearance: () => coded(center?.clearance_codes),
    status: () => statusNamed(text)?.name,
  };
  const read = readers[field.kind];
  return read ? (read() ?? `${text}?`) : text;
}

export function Preview({ line, at }: { line: string; at?: number }) {
  const { word, verb, status, pieces, current } = readLine(line);
  const textOf = (kind: string) =>
    pieces.find(({ field }) => field.kind === kind)?.text.trim() ?? "";
  const place = usePremises(textOf("location"), textOf("type"));
  if (!word) return null;
  if (!verb) return <span class="muted">Not a command yet</span>;
  if (!verb.allowed) return <span class="muted">Your role cannot use {verb.verb}</span>;

  const missing = pieces.find(({ field, text }) => field.required && !text.trim());
  const advised = verb.verb === "D" && !textOf("units") ? callNamed(textOf("incident")) : undefined;
  const either = textOf("unit_or_incident");
  const onCall = unitNamed(either) ? undefined : callNamed(either);
  const value = (piece: Piece) => {
    if (piece.field.kind === "units" && advised) return <Recommended call={advised} />;
    if (piece.field.name === "location" && place?.verified) return place.location;
    return piece.text.trim() && meaning(piece);
  };
  return (
    <>
      <kbd class={missing ? "muted" : "ready"}>Enter</kbd>
      <b>{status ?? (onCall && ON_A_CALL[verb.verb]) ?? gist(verb).split(/[,;:]| or, /)[0]}</b>
      {at !== undefined && <Tag tone="warn">late entry, at {shortTime(at)}</Tag>}
      {pieces.map((piece) => (
        <span key={piece.field.name} class={piece === current ? "piece current" : "piece"}>
          <span class="muted">
            {piece.field.required ? labelOf(piece.field) : `[${labelOf(piece.field)}]`}
          </span>{" "}
          <bdi>{value(piece)}</bdi>
        </span>
      ))}
      {place && !place.verified && <Tag tone="warn">location not verified</Tag>}
      {place?.hazards[0] && <Tag tone="danger">Hazard: {place.hazards[0].text}</Tag>}
      {verb.verb === "NEW" && place?.duplicates[0] && (
        <Tag tone="warn">
          Duplicate of {shortNumber(place.duplicates[0].number)} {place.duplicates[0].type}?
        </Tag>
      )}
      {verb.verb === "NEW" && !!place?.earlier_calls.length && (
        <Tag>{place.earlier_calls.length} earlier</Tag>
      )}
    </>
  );
}

function Recommended({ call }: { call: Call }) {
  const { data } = useAdvice(call);
  if (!data) return <>as recommended</>;
  return <>{data.units.map((unit) => unit.call_sign).join(", ") || "none"} recommended</>;
}
