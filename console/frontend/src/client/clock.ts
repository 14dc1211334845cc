/** The server's time in the center's zone, whatever this computer's clock says. */
import { computed, signal } from "@preact/signals";
import { recall, remember } from "./stored";

/** Remembered, so that a page opened during an outage still has the right time. */
let offset = recall<number>("clock") ?? 0;
let readings: number[] = [];

export const serverNow = (): number => Date.now() + offset;

/** Milliseconds, moving once a second. Read it only in the small component that shows it. */
export const now = signal(serverNow());
export const zone = signal<string | undefined>(undefined);

export function tick(): void {
  now.value = Math.floor(serverNow() / 1000) * 1000;
}
setInterval(tick, 200);

/** A reading arrives late, never early, so the largest of the last few is the truest. */
export function setClock(iso: string): void {
  readings = [...readings.slice(-4), Date.parse(iso) - Date.now()];
  const best = Math.max(...readings);
  if (Math.abs(best - offset) > 250) remember("clock", best);
  offset = best;
  tick();
}

type Moment = string | number;

const format = computed(
  () =>
    new Intl.DateTimeFormat("sv-SE", {
      timeZone: zone.value,
      dateStyle: "short",
      timeStyle: "medium",
    }),
);

/** 2026-03-08 14:32:07 */
export const dateAndTime = (at: Moment): string => format.value.format(new Date(at));

/** 14:32:07 */
export const timeOfDay = (at: Moment): string => dateAndTime(at).slice(11);

/** 14:32 today, and 2026-03-08 14:32 on any other day. */
export function shortTime(at: Moment): string {
  const full = dateAndTime(at);
  const today = full.startsWith(dateAndTime(serverNow()).slice(0, 10));
  return full.slice(today ? 11 : 0, 16);
}

/** The moment at which the center's clocks read `local` (2026-03-08T14:32). */
export function fromLocal(local: string): number {
  const asUtc = (text: string) => Date.parse(`${text.replace(" ", "T")}Z`);
  const wanted = asUtc(local);
  if (Number.isNaN(wanted)) return wanted;
  // The second pass corrects a first guess that fell across a daylight-saving change.
  const closer = (guess: number) => guess + wanted - asUtc(dateAndTime(guess));
  return closer(closer(wanted));
}

/** 4:07, then 1h04 from an hour, then 3d. */
export function duration(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const minutes = Math.floor(seconds / 60);
  const two = (value: number) => String(value % 60).padStart(2, "0");
  if (minutes < 60) return `${minutes}:${two(seconds)}`;
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)}h${two(minutes)}`;
  return `${Math.floor(minutes / 1440)}d`;
}
