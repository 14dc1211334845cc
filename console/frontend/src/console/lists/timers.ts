/** Timers run out on this screen by the server's clock, whether or not the server says so. */
import { computed, type ReadonlySignal } from "@preact/signals";
import { boardTime } from "../../client/board";
import { pendingCalls, shownUnits } from "./filters";

export interface Timed {
  due_at: string | null;
}

export const isLate = (row: Timed, at: number): boolean =>
  row.due_at !== null && Date.parse(row.due_at) <= at;

/** Longest overdue first. It keeps its identity from second to second, so nothing redraws. */
function late<T extends Timed>(source: ReadonlySignal<T[]>): ReadonlySignal<T[]> {
  let last: T[] = [];
  return computed(() => {
    const found = source.value
      .filter((row) => isLate(row, boardTime.value))
      .sort((a, b) => Date.parse(a.due_at ?? "") - Date.parse(b.due_at ?? ""));
    if (found.length !== last.length || found.some((row, at) => row !== last[at])) last = found;
    return last;
  });
}

export const lateCalls = late(pendingCalls);
export const lateUnits = late(shownUnits);
