import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Icon } from "./Icon";

interface Props {
  label: string;
  marked?: boolean;
  children: ComponentChildren;
}

/** A header button with a small sheet of controls, which closes when the focus leaves it. */
export function Dropdown({ label, marked, children }: Props) {
  const [open, setOpen] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const leave = (event: FocusEvent) => {
    if (!box.current?.contains(event.relatedTarget as Node)) setOpen(false);
  };
  return (
    <div class="dropdown" ref={box} onFocusOut={leave}>
      <button
        type="button"
        class={marked ? "marked" : "quiet"}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label} <Icon name="down" />
      </button>
      {open && (
        <div class="sheet stack" tabIndex={-1}>
          {children}
        </div>
      )}
    </div>
  );
}
