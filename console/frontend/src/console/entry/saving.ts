/** Sends a call form: the call the first time, and after that only what has changed. */

import { Problem, reasonOf, Unreachable } from "../../client/requests";
import { readTimeAfter } from "../command/lateEntry";
import { selectCall } from "../selection";
import { attempt } from "../sending";
import {
  changeDraft,
  closeDraft,
  type Draft,
  FACTS,
  findDraft,
  type Run,
  type Values,
} from "./drafts";

type Fact = keyof typeof FACTS;
type Saved = NonNullable<Draft["saved"]>;

const FACT_NAMES = Object.keys(FACTS) as Fact[];
const iso = (at: number) => new Date(at).toISOString();
const differs = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);
const callerOf = ({ name, phone, address }: Values) => ({ name, phone, address });
const signsOf = ({ units }: Values) => units.split(/[\s,]+/).filter(Boolean);

function wire(values: Values, names: Fact[]): Record<string, unknown> {
  const body: Record<string, unknown> = Object.fromEntries(
    names.map((name) => [name, values[name]]),
  );
  if (!values.priority) delete body.priority;
  if (!values.agency) delete body.agency;
  if (body.minutes_ago === "") body.minutes_ago = null;
  return names.includes("location") ? { ...body, ...values.point } : body;
}

const busy = new Set<string>();

export async function sendDraft(id: string): Promise<void> {
  const draft = findDraft(id);
  if (!draft || busy.has(id)) return;
  busy.add(id);
  changeDraft(id, () => ({ error: undefined }));
  try {
    if (!draft.saved) await enter(draft);
    if (draft.saved || draft.unconfirmed) await update(id);
  } catch (error) {
    const unsure = error instanceof Unreachable;
    changeDraft(id, ({ unconfirmed }) => ({
      unconfirmed: unsure || draft.unconfirmed ? unconfirmed : undefined,
      error: unsure ? `${error.message} The form is kept.` : reasonOf(error),
    }));
    if (error instanceof Problem && error.status === 400)
      changeDraft(id, () => ({ unconfirmed: undefined }));
  } finally {
    busy.delete(id);
  }
}

async function enter({ id, values: typed, unconfirmed, startedAt }: Draft): Promise<void> {
  const values = unconfirmed ?? typed;
  if (values.paper_time && !values.paper_at)
    throw new Error(`${values.paper_time} is not a time. Type 1432, or 2026-03-08 14:32.`);
  changeDraft(id, () => ({ unconfirmed: values }));
  const facts = { ...wire(values, FACT_NAMES), narrative: values.narrative };
  const paperTime = values.paper_at;
  const finished = paperTime && values.disposition;
  const times = paperTime
    ? { at: iso(paperTime) }
    : startedAt
      ? { received_at: iso(startedAt) }
      : {};
  const live = { ...facts, ...times, caller: callerOf(values), units: signsOf(values) };
  const body = finished ? { ...facts, ...paperCard(values, paperTime) } : live;
  const { incident: number = "" } = await attempt(finished ? "paper-calls" : "incidents", body, {
    key: id,
  });

  selectCall(number);
  if (finished) return closeDraft(id);
  changeDraft(id, () => ({
    unconfirmed: undefined,
    saved: { number, values, version: 1, seen: {} },
  }));
  consume(id, "narrative", values.narrative);
  consume(id, "units", values.units);
}

async function update(id: string): Promise<void> {
  const { values, saved } = findDraft(id) ?? {};
  if (!values || !saved) return;
  const path = `incidents/${saved.number}`;

  // Each field is checked against the version at which this form last knew it.
  const changed = FACT_NAMES.filter((name) => differs(values[name], saved.values[name]));
  if (differs(values.point, saved.values.point) && !changed.includes("location"))
    changed.unshift("location");
  if (changed.includes("location") && !changed.includes("sublocation") && values.sublocation)
    changed.push("sublocation");
  const basis = (name: Fact) => saved.seen[name] ?? saved.version;
  for (const version of new Set(changed.map(basis))) {
    await edit(
      id,
      path,
      values,
      changed.filter((name) => basis(name) === version),
      version,
    );
  }

  const caller = callerOf(values);
  if (differs(caller, callerOf(saved.values))) {
    if (Object.values(caller).some(Boolean))
      await attempt(`${path}/callers`, { ...caller, source: values.source });
    record(id, caller);
  }
  if (values.narrative.trim()) await attempt(`${path}/notes`, { text: values.narrative });
  consume(id, "narrative", values.narrative);
  if (signsOf(values).length) await attempt(`${path}/dispatch`, { units: signsOf(values) });
  consume(id, "units", values.units);
}

async function edit(id: string, path: string, values: Values, names: Fact[], version: number) {
  try {
    const body = wire(values, names);
    const reply = Object.keys(body).length
      ? await attempt(path, { ...body, version }, { method: "PATCH" })
      : null;
    const sent = Object.fromEntries(names.map((name) => [name, values[name]]));
    const now = Number(reply?.data.version ?? version);
    const point = names.includes("location") ? { point: values.point } : {};
    record(id, { ...sent, ...point }, Object.fromEntries(names.map((name) => [name, now])));
  } catch (error) {
    // The dispatcher has now been told of the other edit, so sending again is a decision.
    const { field, version: theirs } =
      error instanceof Problem ? error.body : ({} as Problem["body"]);
    if (field && theirs) record(id, {}, { [String(field)]: Number(theirs) });
    throw error;
  }
}

function record(id: string, values: Partial<Values>, seen: Saved["seen"] = {}): void {
  changeDraft(id, ({ saved }) => ({
    saved: saved && {
      ...saved,
      values: { ...saved.values, ...values },
      seen: { ...saved.seen, ...seen },
    },
  }));
}

/** Take what was sent out of a field, and leave whatever was typed after it meanwhile. */
function consume(id: string, name: "narrative" | "units", sent: string): void {
  record(id, { [name]: "" });
  changeDraft(id, ({ values }) => ({
    values: {
      ...values,
      [name]: values[name].startsWith(sent) ? values[name].slice(sent.length) : values[name],
    },
  }));
}

function paperCard(values: Values, received: number) {
  const moment = (time: string) => iso(readTimeAfter(time, received) ?? received);
  const run = ({ call_sign, ...times }: Run) => ({
    call_sign,
    ...Object.fromEntries(
      Object.entries(times).map(([name, time]) => [name, time ? moment(time) : null]),
    ),
  });
  const caller = Object.values(callerOf(values)).filter(Boolean).join(", ");
  return {
    narrative: [values.narrative, caller && `Caller: ${caller}`].filter(Boolean).join("\n"),
    received_at: iso(received),
    disposition: values.disposition,
    units: values.runs.filter((each) => each.call_sign).map(run),
  };
}
