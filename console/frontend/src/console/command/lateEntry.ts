import { dateAndTime, fromLocal } from "../../client/clock";

const DAY_MS = 86_400_000;
const TIME = /^(?:(\d{4}-\d\d-\d\d)[T ])?([01]?\d|2[0-3]):?([0-5]\d)(?::([0-5]\d))?$/i;

/** `14:32` or `1432` is the latest such time up to `now`. `2026-03-08 14:32` names the day. */
export function readTime(text: string, now: number): number | undefined {
  const [matched, date, hours = "", minutes, seconds = "00"] = TIME.exec(text.trim()) ?? [];
  if (!matched) return undefined;
  const on = (day: string) => fromLocal(`${day}T${hours.padStart(2, "0")}:${minutes}:${seconds}`);
  const today = dateAndTime(now).slice(0, 10);
  const yesterday = new Date(Date.parse(today) - DAY_MS).toISOString().slice(0, 10);
  const at = date ? on(date) : on(today) > now ? on(yesterday) : on(today);
  return Number.isNaN(at) ? undefined : at;
}

/** The next such time from `start` on, as on a card whose call ran past midnight. */
export const readTimeAfter = (text: string, start: number): number | undefined => {
  const sameDay = readTime(`${dateAndTime(start).slice(0, 10)} ${text}`, start);
  return sameDay !== undefined && sameDay < start ? readTime(text, start + DAY_MS) : sameDay;
};

/** Takes the time off the front of `@14:32 OS B21`. `offset` is where the command starts. */
export function splitTime(
  typed: string,
  now: number,
): { line: string; offset: number; at?: number } {
  const [prefix = "", time = ""] = /^\s*@((?:[\d-]{10} )?\S+)\s+/.exec(typed) ?? [];
  const at = readTime(time, now);
  const offset = at === undefined ? 0 : prefix.length;
  return { line: typed.slice(offset), offset, at };
}
