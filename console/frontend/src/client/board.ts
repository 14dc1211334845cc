/** The board's rows, section by section. `feed.ts` keeps them current. */
import { batch, computed, effect, type Signal, signal } from "@preact/signals";
import { now, zone } from "./clock";
import type { Board, BoardEvent, Config, Row, Section } from "./types";

const SHOW_EVERY_MS = 50;

interface Table {
  byId: Map<number, unknown>;
  shown: Signal<unknown[]>;
}

const tables = new Map<string, Table>();
const changed = new Set<Table>();
const listeners = new Set<(event: BoardEvent) => void>();
let unheard: BoardEvent[] = [];
let applied = -1;
let shownAt = 0;
let timer: number | undefined;

export const config = signal<Config | null>(null);
/** The newest event on screen, or -1 before the first snapshot. */
export const seq = signal(-1);
/** While rewinding, the board of that moment. */
export const past = signal<Board | null>(null);
/** The time that the rows on screen are counted against. */
export const boardTime = computed(() => (past.value ? Date.parse(past.value.now) : now.value));

effect(() => {
  zone.value = config.value?.center.timezone;
});

function table(name: string): Table {
  const found = tables.get(name) ?? { byId: new Map(), shown: signal([]) };
  tables.set(name, found);
  return found;
}

/** A section as it is now, even during a rewind: for alarms. A row is replaced, never changed. */
export function liveRows<S extends Section>(section: S): Row<S>[] {
  return table(section).shown.value as Row<S>[];
}

/** A section as the screen should show it. A component that calls this follows it. */
export function rows<S extends Section>(section: S): Row<S>[] {
  return past.value ? past.value[section] : liveRows(section);
}

export function may(right: string): boolean {
  return config.value?.me.rights.includes(right) ?? false;
}

const names = computed(() => new Map(config.value?.people?.map((p) => [p.username, p.name])));

/** The record keeps a login; a screen shows the person's name where it is known. */
export const nameOf = (login: string): string => names.value.get(login) ?? login;

/** Call `react` when the list gains a key, but not for those that it has as the page opens. */
export function onNew(keys: () => unknown[], react: () => void): void {
  let known: Set<unknown> | undefined;
  effect(() => {
    if (seq.value < 0) return;
    const current = keys();
    if (known && current.some((key) => !known?.has(key))) react();
    known = new Set(current);
  });
}

/** Hear each event once its rows are on the board. Returns the way to stop. */
export function onEvent(listener: (event: BoardEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const appliedSeq = (): number => applied;

export function load(board: Board): void {
  for (const [name, items] of Object.entries(board)) {
    if (!Array.isArray(items)) continue;
    table(name).byId = new Map(items.map((row) => [row.id, row]));
    changed.add(table(name));
  }
  applied = board.seq;
  show();
}

/** Apply the event if it is the next one. False means that some are missing before it. */
export function apply(event: BoardEvent): boolean {
  if (event.seq !== applied + 1) return event.seq <= applied;
  for (const { section, id, row } of event.changes) {
    const target = table(section);
    if (row) target.byId.set(id, row);
    else target.byId.delete(id);
    changed.add(target);
  }
  applied = event.seq;
  unheard.push(event);
  // A lone event shows at once; a burst is drawn a few times, not once for each.
  if (performance.now() - shownAt > SHOW_EVERY_MS) show();
  else timer ??= setTimeout(show, SHOW_EVERY_MS);
  return true;
}

export function show(): void {
  clearTimeout(timer);
  timer = undefined;
  if (!changed.size && seq.peek() === applied) return;
  const events = unheard;
  unheard = [];
  batch(() => {
    for (const each of changed) each.shown.value = [...each.byId.values()];
    changed.clear();
    seq.value = applied;
    for (const event of events) for (const listener of listeners) listener(event);
  });
  shownAt = performance.now();
}

export function asSnapshot(): Record<string, unknown> {
  const sections = [...tables].map(([name, { byId }]) => [name, [...byId.values()]]);
  return { ...Object.fromEntries(sections), seq: applied };
}
