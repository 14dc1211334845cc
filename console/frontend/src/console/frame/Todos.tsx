import { useEffect, useRef, useState } from "preact/hooks";
import { Tag } from "../parts";
import { todoSources } from "../registry";
import { Guarded } from "./Guarded";
import { PopOut } from "./windows";

/** Long enough for a hand already moving to miss, and too short to be in the way. */
const SETTLE_MS = 600;
/** An item that shows less of itself than this cannot be read. */
const PEEK_PX = 20;

/** Up and Down go to the first control of the next item, and Tab goes along it. */
function step(event: KeyboardEvent): void {
  const from = event.target as Element;
  const side = { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" } as const;
  const way = side[event.key as keyof typeof side];
  if (!way || !from.matches("button")) return;
  event.preventDefault();
  from.closest(".todos > ul > li")?.[way]?.querySelector("button")?.focus();
}

function countBelow(list: Element | null): number {
  const bottom = list?.getBoundingClientRect().bottom ?? 0;
  const hidden = (item: Element) => item.getBoundingClientRect().top > bottom - PEEK_PX;
  return [...(list?.children ?? [])].filter(hidden).length;
}

export function Todos() {
  const sources = todoSources();
  const count = sources.reduce((sum, source) => sum + source.count(), 0);
  const [aimed, setAimed] = useState<Element | null>(null);
  const shift = useRef({ count, at: 0 });
  if (shift.current.count !== count) shift.current = { count, at: Date.now() };

  const list = useRef<HTMLUListElement>(null);
  const [below, setBelow] = useState(0);
  const measure = () => setBelow(countBelow(list.current));
  useEffect(() => {
    const watcher = new ResizeObserver(measure);
    if (list.current) watcher.observe(list.current);
    return () => watcher.disconnect();
  }, [count]);

  // An item that has just slid under a resting pointer must not take the click meant for another.
  const guard = (event: MouseEvent) => {
    const item = (event.target as Element).closest("li");
    const slid = aimed && item !== aimed && Date.now() - shift.current.at < SETTLE_MS;
    if (event.detail && slid) event.stopPropagation();
  };

  return (
    <section class="pane todos" aria-label="To do">
      <div class="pane-head">
        <h2 class="grow">
          To do <span class="count">{count}</span>
        </h2>
        {below > 0 && <Tag tone="warn">{below} more ↓</Tag>}
        <PopOut id="todo" title="To do" />
      </div>
      <ul
        ref={list}
        onScroll={measure}
        onKeyDown={step}
        onPointerMove={(event) => setAimed((event.target as Element).closest("li"))}
        onPointerLeave={() => setAimed(null)}
        onClickCapture={guard}
      >
        {sources.map(({ id, View }) => (
          <Guarded key={id} View={View} />
        ))}
        {!count && (
          <li class="empty" tabIndex={-1}>
            Nothing is waiting on you. Expired timers, approvals and hits appear here.
          </li>
        )}
      </ul>
    </section>
  );
}
