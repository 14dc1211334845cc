/**
 * Reads a half-typed line by the command table, for completion and hints. It splits fields as
 * console/lines.py does, but it never refuses: the server alone decides what a line does.
 */
import { config } from "../../client/board";
import type { Call, Config, Unit } from "../../client/types";
import { callsByNumber, unitsBySign } from "../selection";

export type Verb = Config["verbs"][number];
export type Field = Verb["fields"][number];

export interface Piece {
  field: Field;
  start: number;
  text: string;
}

export interface Reading {
  word: string;
  verb?: Verb;
  /** The status that the first word stands for, when it is a radio code. */
  status?: string;
  pieces: Piece[];
  /** The field that the end of the line is in. */
  current?: Piece;
}

export const isFreeText = (field?: Field) => field?.kind === "text" || field?.kind === "location";
export const endsAtSemicolon = (field?: Field) => isFreeText(field) || field?.kind === "units";
export const labelOf = (field: Field) =>
  field.kind === "unit_or_incident" ? "unit or call" : field.name.replaceAll("_", " ");
export const same = (a: string, b: string) => a.toUpperCase() === b.toUpperCase();

/** The first sentence of a verb's help. */
export const gist = (verb: Verb): string => verb.help.split(/\.(?:\s|$)/)[0] ?? "";

export function verbNamed(word: string): Verb | undefined {
  const verbs = config.value?.verbs ?? [];
  return (
    verbs.find((verb) => verb.aliases.some((alias) => same(alias, word))) ??
    verbs.find((verb) => same(verb.verb, word))
  );
}

export function statusNamed(word: string) {
  return config.value?.statuses.find(({ code, aliases }) =>
    [code, ...aliases].some((name) => same(name, word)),
  );
}

export const unitNamed = (text: string): Unit | undefined =>
  unitsBySign.value.get(text.replace(/^@/, "").toUpperCase());

export function callNamed(text: string): Call | undefined {
  const calls = callsByNumber.value;
  const name = text.toUpperCase();
  const byDigits = /\d$/.test(name)
    ? [...calls.values()].filter((c) => c.number.endsWith(name))
    : [];
  const byUnit = calls.get(unitNamed(name)?.incident ?? "");
  const readings = new Set(byUnit ? [...byDigits, byUnit] : byDigits);
  return calls.get(name) ?? (readings.size === 1 ? [...readings][0] : undefined);
}

export function readLine(line: string): Reading {
  const [lead = "", word = ""] = /^\s*([^\s;]*)/.exec(line) ?? [];
  const status = verbNamed(word) ? undefined : statusNamed(word)?.name;
  const verb = verbNamed(status ? "ST" : word);
  const fields = verb?.fields.filter((field) => !(status && field.kind === "status")) ?? [];
  const reading: Reading = { word, verb, status, pieces: [] };

  let at = lead.length;
  fields.forEach((field, index) => {
    const last = index === fields.length - 1;
    const ended = at === line.length;
    if (isFreeText(field)) {
      const mayBeEmpty = !(endsAtSemicolon(fields[index - 1]) || field.required || last);
      at += (mayBeEmpty ? /^;/ : /^\s*;/).exec(line.slice(at))?.[0].length ?? 0;
    }
    const pattern = !endsAtSemicolon(field)
      ? /^(\s*)([^\s;]*)/
      : isFreeText(field) && last
        ? /^(\s*)(.*)/s
        : /^(\s*)([^;]*)/;
    const [whole = "", space = "", text = ""] = pattern.exec(line.slice(at)) ?? [];
    const piece = { field, start: at + space.length, text };
    at += whole.length;
    reading.pieces.push(piece);
    if (at === line.length && !ended) reading.current = piece;
  });
  return reading;
}

/** The line that gives a verb these values. */
export function writeLine(verb: Verb, values: Record<string, string>): string {
  const given = verb.fields.map((field) => (values[field.name] ?? "").trim());
  let line = verb.verb;
  verb.fields.slice(0, given.findLastIndex(Boolean) + 1).forEach((field, index) => {
    const last = index === verb.fields.length - 1;
    const text = (last ? given[index] : given[index]?.replaceAll(";", ",")) ?? "";
    const followsWord = !endsAtSemicolon(verb.fields[index - 1]) && given[index - 1] !== "";
    if (isFreeText(field) && !(followsWord && text)) line += ";";
    if (text) line += ` ${text}`;
  });
  return line;
}
