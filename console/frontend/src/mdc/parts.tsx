/** Small pieces that the MDC's screens share. */
import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { config } from "../client/board";
import { duration, now } from "../client/clock";
import type { Call } from "../client/types";
import { form } from "./screen";

interface Parent {
  children?: ComponentChildren;
}

export function Since({ at }: { at: string }) {
  return <time dateTime={at}>{duration(now.value - Date.parse(at))}</time>;
}

export function Priority({ call }: { call: Call }) {
  const highest = call.priority === config.value?.priorities[0]?.level;
  const look = highest ? "highest" : call.urgent ? "urgent" : "";
  return <span class={`priority ${look}`}>P{call.priority}</span>;
}

export function Empty({ children }: Parent) {
  return <p class="empty">{children}</p>;
}

interface TapProps extends Parent {
  on: () => unknown;
  look?: string;
  disabled?: boolean;
  pressed?: boolean;
}

export function Tap({ on, look, disabled, pressed, children }: TapProps) {
  return (
    <button type="button" class={look} disabled={disabled} aria-pressed={pressed} onClick={on}>
      {children}
    </button>
  );
}

interface EntryProps {
  label: string;
  value: Signal<string>;
  max: number;
  hint?: string;
  required?: boolean;
  lines?: number;
  kind?: "code" | "date" | "number";
}

export function Entry({ label, value, max, hint, required, lines, kind }: EntryProps) {
  const shared = {
    value: value.value,
    maxLength: max,
    placeholder: hint,
    required,
    autocomplete: "off",
    onInput: (event: { currentTarget: { value: string } }) => {
      value.value = event.currentTarget.value;
    },
  };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: each branch below is one
    <label class="entry">
      <span>{label}</span>
      {lines ? (
        <textarea {...shared} rows={lines} dir="auto" />
      ) : kind === "date" ? (
        <input {...shared} type="date" />
      ) : kind === "number" ? (
        <input {...shared} inputMode="decimal" pattern="[0-9]+([.][0-9]+)?" />
      ) : (
        <input {...shared} class={kind} autocapitalize={kind ? "characters" : undefined} />
      )}
    </label>
  );
}

interface ChoicesProps {
  label: string;
  value: Signal<string>;
  options: Record<string, string>;
}

export function Choices({ label, value, options }: ChoicesProps) {
  return (
    <fieldset class="choices">
      <legend class="visually-hidden">{label}</legend>
      {Object.entries(options).map(([key, name]) => (
        <Tap key={key} pressed={value.value === key} on={() => (value.value = key)}>
          {name}
        </Tap>
      ))}
    </fieldset>
  );
}

export function Fields({ onSend, children }: Parent & { onSend: () => unknown }) {
  return (
    <form
      class="fields"
      onSubmit={(event) => {
        event.preventDefault();
        onSend();
      }}
    >
      {children}
    </form>
  );
}

export function Sheet({ title, children }: Parent & { title: string }) {
  const sheet = useRef<HTMLElement>(null);
  useEffect(() => {
    // On a touch screen this would raise a keyboard over the buttons.
    if (!matchMedia("(pointer: fine)").matches) return;
    sheet.current?.querySelector<HTMLElement>("input, textarea")?.focus();
  }, []);
  return (
    <section class="page sheet" aria-label={title} ref={sheet}>
      <header>
        <h2>{title}</h2>
        <Tap on={() => (form.value = null)}>Back</Tap>
      </header>
      {children}
    </section>
  );
}
