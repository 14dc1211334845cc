/** A form for any verb, built from its fields, so that all of them are within the mouse's reach. */
import { signal } from "@preact/signals";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { reasonOf } from "../../client/requests";
import { newDraft } from "../entry/drafts";
import { focusCommandLine } from "../frame/keys";
import { Button, Field as Labeled } from "../parts";
import { type Choice, Combo } from "../parts/Combo";
import { Icon } from "../parts/Icon";
import { selectCall, selectedNumber, selectedSign } from "../selection";
import { attempt } from "../sending";
import { answersTo, choicesFor, matching, useLocationChoices } from "./choices";
import { type Field, isFreeText, labelOf, type Verb, verbNamed, writeLine } from "./reading";

type Values = Record<string, string>;

const opened = signal<{ id: number; verb: Verb; values: Values } | null>(null);
let count = 0;

/** `given` fills the fields in order. With none, the selected call and unit fill theirs. */
export function openVerb(name: string, ...given: string[]): void {
  const verb = verbNamed(name);
  if (verb?.verb === "NEW") newDraft();
  if (!verb || verb.verb === "NEW") return;
  const selected = { call: selectedNumber.value, unit: selectedSign.value };
  const values = verb.fields.map(({ name, kind }, index) => {
    if (given.length) return [name, given[index] ?? ""];
    return [name, kind === "sign" ? "" : (selected[name as keyof typeof selected] ?? "")];
  });
  opened.value = { id: ++count, verb, values: Object.fromEntries(values) };
}

function close(): void {
  opened.value = null;
  focusCommandLine();
}

export function VerbForm() {
  const form = opened.value;
  return form && <Form key={form.id} verb={form.verb} initial={form.values} />;
}

function Form({ verb, initial }: { verb: Verb; initial: Values }) {
  const [values, setValues] = useState(initial);
  const [error, setError] = useState("");
  const [busy, setBusy] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const line = writeLine(verb, values);

  useLayoutEffect(() => {
    const controls = [
      ...(form.current?.querySelectorAll<HTMLInputElement>(
        ".fields :is(input, select), .primary",
      ) ?? []),
    ];
    controls.find((control) => !control.value)?.focus();
  }, []);

  const submit = async (event: Event) => {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    try {
      const outcome = await attempt("commands", { line });
      if (outcome.incident) selectCall(outcome.incident);
      if (opened.value?.values === initial) close();
    } catch (refusal) {
      setError(reasonOf(refusal));
      setBusy(false);
    }
  };

  // One-word fields go by position, so one cannot be skipped when a later one is given.
  const lastWord = verb.fields.findLastIndex((field) => !isFreeText(field) && values[field.name]);
  return (
    <form ref={form} class="pane verb-form" aria-label={`${verb.verb} form`} onSubmit={submit}>
      <div class="pane-head">
        <h2 class="grow">{verb.verb}</h2>
        <Button kind="quiet" label="Close the form" onClick={close}>
          <Icon name="close" />
        </Button>
      </div>
      <div class="stack pad">
        <span>{verb.help}</span>
        <div class="fields">
          {verb.fields.map((field, index) => (
            <Control
              key={field.name}
              field={field}
              options={field.name === "answer" ? answersTo(values.prompt) : undefined}
              required={field.required || index < lastWord}
              value={values[field.name] ?? ""}
              onInput={(value) => setValues({ ...values, [field.name]: value })}
            />
          ))}
        </div>
        {error && <span class="error typed">{error}</span>}
        <div class="cluster">
          <code class="grow muted typed">{line}</code>
          <button type="submit" class="primary" aria-busy={busy}>
            Send
          </button>
        </div>
      </div>
    </form>
  );
}

interface ControlProps {
  field: Field;
  /** In place of the field's usual choices. */
  options?: Choice[];
  required: boolean;
  value: string;
  onInput: (value: string) => void;
}

function Control({ field, options, required, value, onInput }: ControlProps) {
  const places = useLocationChoices(field.kind === "location" ? value : "");
  const name = labelOf(field).replace(/^./, (first) => first.toUpperCase());
  const label = required ? name : `${name} (optional)`;

  if (options || ["clearance", "status", "priority", "choice"].includes(field.kind)) {
    return (
      <Labeled label={label}>
        <select
          required={required}
          value={value}
          onChange={(event) => onInput(event.currentTarget.value)}
        >
          <option value="" />
          {(options ?? choicesFor(field)).map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.value} {choice.note}
            </option>
          ))}
        </select>
      </Labeled>
    );
  }
  const earlier = field.kind === "units" ? (/^.*\s/.exec(value)?.[0] ?? "") : "";
  const choices =
    field.kind === "location" ? places : matching(choicesFor(field), value.slice(earlier.length));
  return (
    <div class={isFreeText(field) ? "field wide" : "field"}>
      <Combo
        label={label}
        required={required}
        value={value}
        choices={choices}
        onInput={onInput}
        onChoose={(choice) => onInput(earlier + choice.value + (field.kind === "units" ? " " : ""))}
      />
    </div>
  );
}
