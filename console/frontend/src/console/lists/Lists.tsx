import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Guarded } from "../frame/Guarded";
import { ActiveList, PendingList } from "./CallList";
import { activeCalls, pendingCalls, shownUnits } from "./filters";
import { ROW_HEIGHT } from "./RowList";
import { UnitList } from "./UnitList";
import "./lists.css";

const TITLE_HEIGHT = 32;
const PAIRED_FROM_WIDTH = 500;
const UNITS_SHARE = 0.58;

/** Shares the height so that as much as possible shows, and the queue has room to grow. */
function divide(width: number, height: number, only?: "calls" | "units") {
  const titles = only === "units" ? 1 : only === "calls" ? 2 : 3;
  const room = Math.max(6, Math.floor((height + 4 - titles * TITLE_HEIGHT) / ROW_HEIGHT));
  const count = shownUnits.value.length;
  const most = only ? room : Math.floor(room * UNITS_SHARE);
  const columns = count > most && width >= PAIRED_FROM_WIDTH ? 2 : 1;
  const wanted = Math.max(4, Math.ceil(count / columns));
  const unitRows = only === "calls" ? 0 : only ? room : Math.min(most, wanted);

  const forCalls = room - unitRows;
  const half = Math.ceil(forCalls / 2);
  const [pending, active] = [pendingCalls.value.length, activeCalls.value.length];
  const spare = forCalls - active;
  const pendingRows =
    pending > half
      ? Math.min(pending, Math.max(half, spare))
      : Math.min(half, Math.max(pending, spare, 2));
  return { columns, unitRows, pendingRows };
}

export function Lists({ only }: { only?: "calls" | "units" }) {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 780, height: innerHeight - 140 });
  // While the pointer is here the lists keep their sizes, or its row would slide away.
  const [held, setHeld] = useState<ReturnType<typeof divide> | null>(null);

  useLayoutEffect(() => {
    const watcher = new ResizeObserver(([entry]) => {
      if (entry) setSize({ width: entry.contentRect.width, height: entry.contentRect.height });
      setHeld(null);
    });
    if (box.current) watcher.observe(box.current);
    return () => watcher.disconnect();
  }, []);

  const shares = held ?? divide(size.width, size.height, only);
  const hold = (event: PointerEvent) =>
    setHeld((event.target as Element).closest(".row") ? shares : null);
  return (
    <div ref={box} class="column lists" onPointerMove={hold} onPointerLeave={() => setHeld(null)}>
      {only !== "units" && <Guarded View={PendingList} props={{ rows: shares.pendingRows }} />}
      {only !== "units" && <Guarded View={ActiveList} />}
      {only !== "calls" && (
        <Guarded View={UnitList} props={{ rows: shares.unitRows, columns: shares.columns }} />
      )}
    </div>
  );
}
