import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";

export interface MenuItem {
  label: string;
  /** The command that does the same, so that the mouse teaches the keyboard. */
  hint?: string;
  run: () => unknown;
}

interface Opened {
  title: string;
  groups: MenuItem[][];
  x: number;
  y: number;
  opener: Element | null;
}

const opened = signal<Opened | null>(null);

/** Opens at the pointer or, for a key press, under `anchor`. */
export function openMenu(title: string, groups: MenuItem[][], anchor: MouseEvent | Element): void {
  const box = anchor instanceof Element ? anchor.getBoundingClientRect() : null;
  const { x, y } = box ? { x: box.left, y: box.bottom } : (anchor as MouseEvent);
  const filled = groups.filter((group) => group.length);
  if (filled.length) opened.value = { title, groups: filled, x, y, opener: document.activeElement };
}

export function Menu() {
  const menu = opened.value;
  const box = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const element = box.current;
    if (!menu || !element) return;
    const { width, height } = element.getBoundingClientRect();
    element.style.left = `${Math.max(0, Math.min(menu.x, innerWidth - width - 4))}px`;
    element.style.top = `${Math.max(0, Math.min(menu.y, innerHeight - height - 4))}px`;
    element.querySelector("button")?.focus();
  }, [menu]);

  if (!menu) return null;

  const step = (event: KeyboardEvent) => {
    const items = [...(box.current?.querySelectorAll("button") ?? [])];
    const at = items.indexOf(document.activeElement as HTMLButtonElement);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    items.at(to % items.length)?.focus();
  };
  const leave = (event: FocusEvent) => {
    if (!box.current?.contains(event.relatedTarget as Node)) opened.value = null;
  };
  const choose = (item: MenuItem) => {
    if (menu.opener instanceof HTMLElement) menu.opener.focus({ preventScroll: true });
    opened.value = null;
    item.run();
  };

  return (
    <div
      ref={box}
      class="menu"
      role="menu"
      tabIndex={-1}
      aria-label={menu.title}
      onKeyDown={step}
      onFocusOut={leave}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div class="menu-title" aria-hidden="true">
        {menu.title}
      </div>
      {menu.groups.map((group) =>
        group.map((item, index) => (
          <button
            type="button"
            role="menuitem"
            key={item.label}
            class={index ? undefined : "first"}
            onClick={() => choose(item)}
          >
            <span>{item.label}</span>
            <code aria-hidden="true">{item.hint}</code>
          </button>
        )),
      )}
    </div>
  );
}
