import { dateAndTime, fromLocal } from "../../client/clock";

const DAY_MS = 86_400_000;
const PREFIX = /^\s*@(?:(\d{4}-\d\d-\d\d)T)?([01]?\d|2[0-3]):?([0-5]\d)(?::([0-5]\d))?\s+/i;

export interface Split {
  line: string;
  /** Where `line` starts in what was typed. */
  offset: number;
  at?: number;
}

/** `@14:32 OS B21` happened at the latest 14:32 that is past. `@2026-03-08T14:32` names the day. */
export function splitTime(typed: string, now: number): Split {
  const match = PREFIX.exec(typed);
  if (!match) return { line: typed, offset: 0 };
  const [prefix, date, hours = "", minutes, seconds = "00"] = match;
  const on = (day: string) => fromLocal(`${day}T${hours.padStart(2, "0")}:${minutes}:${seconds}`);
  const today = dateAndTime(now).slice(0, 10);
  const yesterday = new Date(Date.parse(today) - DAY_MS).toISOString().slice(0, 10);
  const at = date ? on(date) : on(today) > now ? on(yesterday) : on(today);
  if (Number.isNaN(at)) return { line: typed, offset: 0 };
  return { line: typed.slice(prefix.length), offset: prefix.length, at };
}
