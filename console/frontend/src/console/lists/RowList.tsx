import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

export const ROW_HEIGHT = 24;
const SPARE_ROWS = 3;

interface Props<T> {
  label: string;
  items: T[];
  /** Rows run down one column, then down the next, `depth` at a time. */
  columns?: number;
  depth?: number;
  empty: ComponentChildren;
  cells: (item: T) => ComponentChildren;
  classOf: (item: T) => string;
  isSelected: (item: T) => boolean;
  onSelect: (item: T) => void;
  onMenu: (item: T, anchor: MouseEvent | Element) => void;
  /** More attributes for a row: dragging and dropping. */
  extra?: (item: T) => object;
}

interface Pin<T> {
  item: T;
  index: number;
}

/** The row under the pointer keeps its place, even once it has left the list. Others flow past. */
function aroundPin<T extends { id: number }>(items: T[], pin: Pin<T> | null): (T | undefined)[] {
  if (!pin) return items;
  const others: (T | undefined)[] = items.filter((item) => item.id !== pin.item.id);
  others.length = Math.max(others.length, pin.index);
  return others.toSpliced(pin.index, 0, items.find(({ id }) => id === pin.item.id) ?? pin.item);
}

/** A list that draws only the rows in view, so that a thousand cost no more than forty. */
export function RowList<T extends { id: number }>(props: Props<T>) {
  const { label, items, columns = 1, depth = 1, isSelected, onSelect, onMenu } = props;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [height, setHeight] = useState(innerHeight);
  const [pin, setPin] = useState<Pin<T> | null>(null);

  const slots = aroundPin(items, pin);
  const page = columns * depth;
  const lineOf = (index: number) => Math.floor(index / page) * depth + (index % depth);
  const lines = Math.floor(slots.length / page) * depth + Math.min(slots.length % page, depth);
  const first = Math.max(0, top - SPARE_ROWS);
  const last = top + Math.ceil(height / ROW_HEIGHT) + SPARE_ROWS;
  const bottom = top + Math.round(height / ROW_HEIGHT);
  const below = slots.filter((_, index) => lineOf(index) >= bottom).length;
  const selected = slots.findIndex((item) => item && isSelected(item));
  const inView = (index: number) => index >= 0 && lineOf(index) >= first && lineOf(index) <= last;

  useLayoutEffect(() => {
    const watcher = new ResizeObserver(() => setHeight(box.current?.clientHeight ?? 0));
    if (box.current) watcher.observe(box.current);
    return () => watcher.disconnect();
  }, []);

  const reveal = (index: number) => {
    if (!box.current || index < 0) return;
    const y = lineOf(index) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = box.current;
    box.current.scrollTop = Math.min(y, Math.max(scrollTop, y + ROW_HEIGHT - clientHeight));
  };
  // A row chosen on the map or the command line comes into view, unless a hand is on this list.
  useLayoutEffect(() => {
    if (!pin) reveal(selected);
  }, [slots[selected]?.id]);

  const press = (event: KeyboardEvent) => {
    const item = slots[selected];
    const row = document.getElementById(`${id}-${item?.id}`);
    if (["Enter", " ", "ContextMenu"].includes(event.key) && item && row) {
      event.preventDefault();
      return onMenu(item, row);
    }
    const moves = { ArrowDown: 1, ArrowUp: -1, ArrowRight: depth, ArrowLeft: -depth };
    const far = { PageDown: 10, PageUp: -10, Home: -slots.length, End: slots.length };
    const move = { ...moves, ...far }[event.key];
    if (!move) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(slots.length - 1, selected + move));
    reveal(to);
    setPin(null);
    if (slots[to]) onSelect(slots[to]);
  };

  const row = (item: T, index: number) => {
    const gone = item === pin?.item && !items.includes(item);
    const menu = (event: MouseEvent) => {
      event.preventDefault();
      onSelect(item);
      if (!gone) onMenu(item, event);
    };
    return (
      // biome-ignore lint/a11y: the list holds the focus and takes the keys
      <div
        key={item.id}
        id={`${id}-${item.id}`}
        role="option"
        aria-selected={index === selected}
        aria-disabled={gone || undefined}
        aria-posinset={index + 1}
        aria-setsize={slots.length}
        class={`row ${gone ? "gone" : props.classOf(item)}`}
        style={{
          top: `${lineOf(index) * ROW_HEIGHT}px`,
          left: `${(100 / columns) * Math.floor((index % page) / depth)}%`,
          width: `${100 / columns}%`,
        }}
        onPointerMove={() => pin?.item.id !== item.id && setPin({ item, index })}
        onDragEnter={() => setPin({ item, index })}
        onPointerLeave={() => setPin(null)}
        onClick={(event) =>
          (event.target as Element).closest(".row-menu") ? menu(event) : onSelect(item)
        }
        onContextMenu={menu}
        {...(gone ? {} : props.extra?.(item))}
      >
        {props.cells(item)}
        <span class="row-menu" title="Actions" aria-hidden="true">
          ⋯
        </span>
      </div>
    );
  };

  const drawn: ComponentChildren[] = [];
  const end = Math.min(slots.length, (Math.floor(last / depth) + 1) * page);
  for (let index = Math.floor(first / depth) * page; index < end; index++) {
    const item = slots[index];
    if (item && inView(index)) drawn.push(row(item, index));
  }

  return (
    <div class="list-body">
      <div
        ref={box}
        class="rows"
        role="listbox"
        tabIndex={0}
        aria-label={label}
        aria-activedescendant={inView(selected) ? `${id}-${slots[selected]?.id}` : undefined}
        onKeyDown={press}
        onDragLeave={(event) => box.current?.contains(event.relatedTarget as Node) || setPin(null)}
        onScroll={(event) => setTop(Math.round(event.currentTarget.scrollTop / ROW_HEIGHT))}
      >
        <div style={{ height: `${lines * ROW_HEIGHT}px` }}>{drawn}</div>
      </div>
      {below > 0 && (
        <span class="below" aria-hidden="true">
          {below} more ↓
        </span>
      )}
      {!slots.length && <p class="empty">{props.empty}</p>}
    </div>
  );
}
