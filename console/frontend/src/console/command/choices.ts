/** What may go in a field. The command line and the forms offer the same things. */
import { config, rows } from "../../client/board";
import { useFetched } from "../../client/fetched";
import type { Call, Reply, Unit } from "../../client/types";
import { beatName } from "../../client/words";
import { shortNumber } from "../lists/cells";
import { activeCalls, pendingCalls, shownUnits } from "../lists/filters";
import type { Choice } from "../parts/Combo";
import { selectedCall, selectedSign } from "../selection";
import { type Field, gist } from "./reading";

const MOST = 12;

export const aboutCall = (call: Call) => `${call.type} at ${call.location}`;
export const aboutUnit = (unit: Unit) =>
  `${unit.status_name}${unit.incident ? `, ${shortNumber(unit.incident)}` : ""}`;

/** An exact match, then those that start so, then those that a word of the description fits. */
export function matching(all: Choice[], typed: string): Choice[] {
  const text = typed.trim().toUpperCase();
  const rank = ({ value, note = "" }: Choice) => {
    const name = value.toUpperCase();
    if (name.startsWith(text)) return name === text ? 0 : 1;
    if (/^\d+$/.test(text) && name.endsWith(text)) return 2;
    return text.length > 1 && ` ${note.toUpperCase()}`.includes(` ${text}`) ? 3 : -1;
  };
  const ranked = all.map((choice) => ({ choice, at: rank(choice) })).filter(({ at }) => at >= 0);
  return ranked
    .sort((a, b) => a.at - b.at)
    .slice(0, MOST)
    .map(({ choice }) => choice);
}

export function verbChoices(): Choice[] {
  const { verbs = [], statuses = [] } = config.value ?? {};
  return [
    ...verbs
      .filter((verb) => verb.allowed)
      .flatMap((verb) =>
        [verb.verb, ...verb.aliases].map((value) => ({ value, note: gist(verb) })),
      ),
    ...statuses.flatMap(({ aliases, name }) => aliases.map((value) => ({ value, note: name }))),
  ];
}

function calls(): Choice[] {
  const all = new Set([selectedCall.value ?? [], pendingCalls.value, activeCalls.value].flat());
  return [...all].map((call) => ({ value: shortNumber(call.number), note: aboutCall(call) }));
}

function units(first: (unit: Unit) => boolean): Choice[] {
  return shownUnits.value
    .toSorted((a, b) => Number(first(b)) - Number(first(a)))
    .map((unit) => ({ value: unit.call_sign, note: aboutUnit(unit) }));
}

const isSelected = (unit: Unit) =>
  unit.call_sign === selectedSign.value || unit.incident === selectedCall.value?.number;

export function choicesFor(field: Pick<Field, "kind" | "choices">): Choice[] {
  const center = config.value;
  if (!center) return [];
  const coded = ({ code, description }: { code: string; description: string }) => ({
    value: code,
    note: description,
  });
  switch (field.kind) {
    case "incident":
    case "any_incident":
      return calls();
    case "unit":
      return units(isSelected);
    case "units":
      return units((unit) => unit.available);
    case "unit_or_incident":
      return [...units(isSelected), ...calls()];
    case "type":
      return center.incident_types.map(coded);
    case "clearance":
      return center.clearance_codes.map(coded);
    case "status":
      return center.statuses
        .filter((s) => s.choosable)
        .map((s) => ({ value: s.code, note: s.name }));
    case "priority":
      return center.priorities.map(({ level, name }) => ({ value: String(level), note: name }));
    case "prompt":
      return rows("prompts").map(({ id, text }) => ({ value: String(id), note: text }));
    default:
      return field.choices.map((value) => ({ value }));
  }
}

/** A prompt's own answers, once the line or the form has named it. */
export function answersTo(id?: string): Choice[] | undefined {
  const prompt = rows("prompts").find((each) => String(each.id) === id);
  return prompt?.answers.map((value) => ({ value }));
}

export type Candidate = Reply<"geocode">["candidates"][number];

export function useLocationChoices(text: string): (Choice & { candidate: Candidate })[] {
  const q = text.trimStart().slice(0, 200);
  const path = q.length > 1 && config.value?.center.has_map ? "geocode/suggest" : null;
  const { data, current } = useFetched<Reply<"geocode/suggest">>(path, { query: { q }, delay: 70 });
  // An answer to earlier keystrokes stays only where it still fits, so Tab cannot undo typing.
  const fits = ({ label }: Candidate) => current || label.toUpperCase().startsWith(q.toUpperCase());
  return (data?.candidates ?? []).filter(fits).map((candidate) => ({
    value: candidate.label,
    note: beatName(candidate.beat ?? ""),
    candidate,
  }));
}
