import { useRef, useState } from "preact/hooks";
import { todoSources } from "../registry";
import { Guarded } from "./Guarded";
import { PopOut } from "./windows";

/** Long enough for a hand already moving to miss, and too short to be in the way. */
const SETTLE_MS = 600;

export function Todos() {
  const sources = todoSources();
  const count = sources.reduce((sum, source) => sum + source.count(), 0);
  const [aimed, setAimed] = useState<Element | null>(null);
  const shift = useRef({ count, at: 0 });
  if (shift.current.count !== count) shift.current = { count, at: Date.now() };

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
        <PopOut id="todo" title="To do" />
      </div>
      <ul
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
