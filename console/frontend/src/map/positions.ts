/** Where the units are: pushed over the socket, and fetched whenever the socket is not enough. */
import { computed, effect, signal, untracked } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { past } from "../client/board";
import { onMessage, socketOpen } from "../client/feed";
import { get } from "../client/requests";
import type { Reply } from "../client/types";

export type Fix = Reply<"positions">["positions"][number];

const FETCH_AFTER_SILENT_MS = 5000;
const FETCH_ANYWAY_MS = 60_000;

/** By unit id. The map is changed in place, so read it on a timer. */
export const positions = signal({ fixes: new Map<number, Fix>() });

const moment = computed(() => past.value?.now);
let followed: string | undefined;
let watchers = 0;
let stopWatching = () => {};

/** Keeps `positions` filled while the component is shown. Map and lists share the one copy. */
export function usePositions(): { fixes: Map<number, Fix> } {
  useEffect(() => {
    if (watchers++ === 0) {
      stopWatching = effect(() => {
        const [at] = [moment.value, socketOpen.value];
        return untracked(() => follow(at));
      });
    }
    return () => {
      if (--watchers === 0) stopWatching();
    };
  }, []);
  return positions.value;
}

/** How old a fix is, once it is too old to trust. Until then, nothing. */
export function silence(fix: Fix | undefined, time: number): string {
  if (!fix || time < Date.parse(fix.silent_at)) return "";
  const minutes = Math.max(1, Math.floor((time - Date.parse(fix.at)) / 60_000));
  return minutes < 100 ? `${minutes} min old` : `${Math.floor(minutes / 60)} h old`;
}

function follow(at: string | undefined): () => void {
  // When the socket drops, the units stay where they were last seen and grow old.
  const fixes = at === followed ? positions.value.fixes : new Map<number, Fix>();
  followed = at;
  const abort = new AbortController();
  let heardAt = 0;
  let fetchedAt = 0;
  const take = (message: { positions: Fix[] }) => {
    heardAt = Date.now();
    for (const fix of message.positions) {
      const known = fixes.get(fix.id);
      if (!known || Date.parse(known.at) <= Date.parse(fix.at)) fixes.set(fix.id, fix);
    }
  };
  const fetchAll = async () => {
    fetchedAt = Date.now();
    try {
      const all = await get<Reply<"positions">>("positions", { at }, abort.signal);
      const onDuty = new Set(all.positions.map((fix) => fix.id));
      for (const id of fixes.keys()) if (!onDuty.has(id)) fixes.delete(id);
      take(all);
      if (!abort.signal.aborted) positions.value = { fixes };
    } catch {
      // The fixes on screen grow old, and are drawn so.
    }
  };
  positions.value = { fixes };
  void fetchAll();
  if (at) return () => abort.abort();
  const stop = onMessage("positions", take);
  const timer = setInterval(() => {
    const silent = Date.now() - Math.max(heardAt, fetchedAt) > FETCH_AFTER_SILENT_MS;
    if (silent || Date.now() - fetchedAt > FETCH_ANYWAY_MS) void fetchAll();
  }, 1000);
  return () => {
    abort.abort();
    stop();
    clearInterval(timer);
  };
}
