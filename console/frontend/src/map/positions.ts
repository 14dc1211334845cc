/** Where the units are: pushed over the socket, and fetched whenever the socket is not enough. */
import { useEffect, useState } from "preact/hooks";
import { past } from "../client/board";
import { onMessage, socketOpen } from "../client/feed";
import { get } from "../client/requests";
import type { Reply } from "../client/types";

export type Fix = Reply<"positions">["positions"][number];

const FETCH_AFTER_SILENT_MS = 5000;
const FETCH_ANYWAY_MS = 60_000;

/** By unit id. The map is changed in place, so read it on a timer. */
export function usePositions(): { fixes: Map<number, Fix> } {
  const [state, setState] = useState({ fixes: new Map<number, Fix>() });
  const at = past.value?.now;

  useEffect(() => {
    const fixes = new Map<number, Fix>();
    const abort = new AbortController();
    let heardAt = 0;
    let fetchedAt = 0;
    const take = ({ positions }: { positions: Fix[] }) => {
      heardAt = Date.now();
      for (const fix of positions) {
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
        if (!abort.signal.aborted) setState({ fixes });
      } catch {
        // The fixes on screen grow old, and are drawn so.
      }
    };
    setState({ fixes });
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
  }, [at, socketOpen.value]);

  return state;
}
