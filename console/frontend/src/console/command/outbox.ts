/**
 * Lines go out one at a time, in the order typed, and the input is free at once. Each is stored
 * until it succeeds, so neither a refusal, an outage nor a reload loses one.
 */
import { signal } from "@preact/signals";
import { serverNow } from "../../client/clock";
import { stale } from "../../client/feed";
import { ownKey } from "../../client/page";
import { newKey, Problem, reasonOf, Unreachable } from "../../client/requests";
import { stored } from "../../client/stored";
import { ownPanel } from "../frame/windows";
import { selectCall } from "../selection";
import { attempt, notice } from "../sending";
import { splitTime } from "./lateEntry";

export interface Line {
  key: string;
  typed: string;
  typedAt: number;
  body: { line: string; at?: string };
  /** Why the server said no. Without it, the line may or may not have been carried out. */
  refusal?: string;
}

export const lines = stored<Line[]>(ownKey(`lines:${ownPanel}`), []);
export const waiting = signal<string[]>([]);

/** Warnings whose reply was at once replaced by that of a line typed ahead. */
export const missedWarnings = signal<string[]>([]);

let queue: Promise<unknown> = Promise.resolve();

/** `takeBack` may claim a refused line for the input. Otherwise it stays listed above it. */
export function submit(typed: string, takeBack: (problem?: Problem) => boolean): void {
  if (!waiting.value.length) missedWarnings.value = [];
  const typedAt = serverNow();
  const { line, at = stale.peek() ? typedAt : undefined } = splitTime(typed, typedAt);
  const body = { line, at: at === undefined ? at : new Date(at).toISOString() };
  const entry = { key: newKey(), typed, typedAt, body };
  lines.value = [...lines.value, entry];
  enqueue(entry, takeBack);
}

/** The same key and the same body: a line that did get through is not carried out twice. */
export function sendAgain(): void {
  for (const line of lines.value) {
    if (!line.refusal && !waiting.value.includes(line.key)) enqueue(line, () => false);
  }
}

/** List a refused line above the input after all. */
export function setAside(typed: string, refusal: string): void {
  const line = { key: newKey(), typed, typedAt: serverNow(), body: { line: typed }, refusal };
  lines.value = [...lines.value, line];
}

export function discard({ key }: Line): void {
  lines.value = lines.value.filter((line) => line.key !== key);
}

function enqueue(line: Line, takeBack: (problem?: Problem) => boolean): void {
  waiting.value = [...waiting.value, line.key];
  queue = queue.then(() => deliver(line, takeBack));
}

async function deliver(line: Line, takeBack: (problem?: Problem) => boolean): Promise<void> {
  // A line may depend on one before it, so once one has no answer the rest wait with it.
  if (!waiting.value.includes(line.key)) return;
  try {
    const outcome = await attempt("commands", line.body, { key: line.key });
    if (outcome.incident) selectCall(outcome.incident);
    if (waiting.value.length > 1)
      missedWarnings.value = [...missedWarnings.value, ...outcome.warnings];
    discard(line);
  } catch (error) {
    const problem = error instanceof Problem ? error : undefined;
    if (error instanceof Unreachable || problem?.status === 401) waiting.value = [];
    else if (takeBack(problem)) discard(line);
    else {
      const refusal = reasonOf(error);
      lines.value = lines.value.map((each) =>
        each.key === line.key ? { ...each, refusal } : each,
      );
      if (!problem?.body.offers) notice.value = null;
    }
  } finally {
    waiting.value = waiting.value.filter((key) => key !== line.key);
  }
}
