/** Small forms that post to a route, and keep what was typed until it is accepted. */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { ownKey } from "../../client/page";
import { stored } from "../../client/stored";
import { Field } from "../parts";
import { send } from "../sending";
import "./information.css";

type Values = Record<string, string | boolean>;

/** By form, so that a change of tab or a reload loses nothing. */
const drafts = stored<Record<string, Values>>(ownKey("information-drafts"), {});

export interface Input {
  name: string;
  label: string;
  type?: "text" | "number" | "date" | "checkbox" | "lines";
  options?: readonly { code: string; name: string }[];
  required?: boolean;
  wide?: boolean;
}

interface FormProps {
  label: string;
  path: string;
  method?: "POST" | "PATCH";
  inputs: Input[];
  submit: string;
  /** Makes the body from the fields that were filled in. */
  body?: (values: Values) => object;
  /** One row, with its labels inside the fields. */
  inline?: boolean;
}

export function Form({ label, path, method, inputs, submit, body, inline }: FormProps) {
  const [busy, setBusy] = useState(false);
  const key = `${path} ${label}`;
  const values = drafts.value[key] ?? {};
  const keep = (next?: Values) => {
    const { [key]: _, ...others } = drafts.value;
    drafts.value = next ? { ...others, [key]: next } : others;
  };
  const shown = ({ name, options }: Input) => values[name] ?? options?.[0]?.code ?? "";

  const post = async (event: Event) => {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    const entries = inputs.map((input) => [input.name, shown(input)] as const);
    const filled = Object.fromEntries(entries.filter(([, value]) => value !== ""));
    const accepted = await send(path, body ? body(filled) : filled, method);
    // What was typed while the reply was on its way is the start of the next one.
    if (accepted && drafts.value[key] === values) keep();
    setBusy(false);
  };

  return (
    <form class={inline ? "info-inline" : "stack"} aria-label={label} onSubmit={post}>
      <div class={inline ? "info-inline grow" : "fields"}>
        {inputs.map((input) => (
          <Control
            key={input.name}
            input={input}
            bare={inline}
            value={shown(input)}
            onChange={(value) => keep({ ...values, [input.name]: value })}
          />
        ))}
      </div>
      <div class="cluster">
        <button type="submit" class={inline ? undefined : "primary"} aria-busy={busy}>
          {submit}
        </button>
      </div>
    </form>
  );
}

interface ControlProps {
  input: Input;
  bare?: boolean;
  value: string | boolean;
  onChange: (value: string | boolean) => void;
}

function Control({ input, bare, value, onChange }: ControlProps) {
  const { name, label, type = "text", options, required, wide } = input;
  if (type === "checkbox") {
    return (
      <label class={wide ? "info-check wide" : "info-check"}>
        <input
          type="checkbox"
          checked={value === true}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
        {label}
      </label>
    );
  }
  const shared = {
    name,
    required,
    value: String(value),
    "aria-label": label,
    class: bare && !wide ? "narrow" : undefined,
    onInput: (event: Event) => onChange((event.currentTarget as HTMLInputElement).value),
  };
  let control = (
    <input
      {...shared}
      type={type as "text"}
      step="any"
      autocomplete="off"
      placeholder={bare ? label : ""}
    />
  );
  if (type === "lines") control = <textarea {...shared} rows={2} />;
  if (options) {
    control = (
      <select {...shared}>
        {options.map((option) => (
          <option key={option.code} value={option.code}>
            {option.name}
          </option>
        ))}
      </select>
    );
  }
  if (bare) return control;
  return (
    <Field label={label} wide={wide}>
      {control}
    </Field>
  );
}

export function Fold({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <details class="info-fold">
      <summary>{title}</summary>
      {children}
    </details>
  );
}

export function Search(props: { label: string; value: string; onChange: (text: string) => void }) {
  return (
    <input
      type="search"
      class="info-search"
      aria-label={props.label}
      placeholder={props.label}
      value={props.value}
      onInput={(event) => props.onChange(event.currentTarget.value)}
    />
  );
}

export function choices(...names: string[]) {
  return names.map((name) => ({ code: name.toLowerCase().replaceAll(" ", "_"), name }));
}
