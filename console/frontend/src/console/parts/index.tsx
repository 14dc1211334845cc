/** The pieces that panels are built from. `parts.css` also has .stack, .cluster, .fields, .pad. */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { boardTime } from "../../client/board";
import { duration } from "../../client/clock";
import { selectCall } from "../selection";
import { sendLine } from "../sending";
import "./parts.css";
import "./popups.css";

export type Tone = "danger" | "warn" | "ok" | "accent" | "practice";

interface Holds {
  children?: ComponentChildren;
}

interface ButtonProps extends Holds {
  /** A command line to send, or else `onClick`. The button rests until either finishes. */
  line?: string;
  onClick?: () => unknown;
  kind?: "primary" | "danger" | "quiet";
  label?: string;
  disabled?: boolean;
}

export function Button({ line, onClick, kind, label, disabled, children }: ButtonProps) {
  const [busy, setBusy] = useState(false);
  const press = async () => {
    if (busy) return;
    const work = line ? sendLine(line) : onClick?.();
    if (!(work instanceof Promise)) return;
    setBusy(true);
    await work.finally(() => setBusy(false));
  };
  return (
    <button
      type="button"
      class={kind}
      title={line ?? label}
      aria-label={label}
      aria-busy={busy}
      disabled={disabled}
      onClick={press}
    >
      {children}
    </button>
  );
}

export function Tag({ tone, children }: Holds & { tone?: Tone }) {
  return <span class={`tag ${tone ?? ""}`}>{children}</span>;
}

/** Text that a person typed. It wraps anywhere and keeps its own direction. */
export function Typed({ children }: Holds) {
  return <bdi class="typed">{children}</bdi>;
}

/** Says what to do next when there is nothing to list. */
export function Empty({ children }: Holds) {
  return <p class="empty">{children}</p>;
}

export function Banner({ tone, children }: Holds & { tone: Tone }) {
  return (
    <div class={`banner ${tone}`} role={tone === "danger" ? "alert" : "status"}>
      {children}
    </div>
  );
}

interface BlockProps extends Holds {
  title: string;
  tone?: Tone;
  actions?: ComponentChildren;
}

export function Block({ title, tone, actions, children }: BlockProps) {
  return (
    <div class={`block ${tone ?? ""}`}>
      <div class="block-head">
        <h3>{title}</h3>
        {actions}
      </div>
      {children}
    </div>
  );
}

interface TodoProps extends BlockProps {
  /** Makes the title a link to the call or unit that the item is about. */
  onShow?: () => void;
}

export function TodoItem({ title, tone, actions, onShow, children }: TodoProps) {
  return (
    <li class={`todo ${tone ?? ""}`}>
      <div class="todo-text">
        {onShow ? (
          <button type="button" class="link" title="Show it" onClick={onShow}>
            <strong>{title}</strong>
          </button>
        ) : (
          <strong>{title}</strong>
        )}{" "}
        {children}
      </div>
      <div class="cluster">{actions}</div>
    </li>
  );
}

export function Field({ label, wide, children }: Holds & { label: string; wide?: boolean }) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child
    <label class={wide ? "field wide" : "field"}>
      <span>{label}</span>
      {children}
    </label>
  );
}

/** Counts up from a moment. */
export function Since({ at }: { at: string }) {
  return <>{duration(boardTime.value - Date.parse(at))}</>;
}

export function CallLink({ number }: { number: string }) {
  return (
    <button type="button" class="link" onClick={() => selectCall(number)}>
      {number}
    </button>
  );
}

export interface Column<T> {
  title: string;
  cell: (row: T) => ComponentChildren;
}

interface TableProps<T> {
  label: string;
  rows: readonly T[];
  columns: Column<T>[];
  empty: ComponentChildren;
}

export function Table<T extends object>({ label, rows, columns, empty }: TableProps<T>) {
  if (!rows.length) return <Empty>{empty}</Empty>;
  return (
    <table class="table" aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ title }) => (
            <th scope="col" key={title}>
              {title || <span class="visually-hidden">Actions</span>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={"id" in row ? row.id : index}>
            {columns.map(({ title, cell }) => (
              <td key={title}>{cell(row)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
