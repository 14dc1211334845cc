import { Field } from "../parts";
import { type Draft, fill, type Values } from "./drafts";

type Named<T> = { [Name in keyof Values]: Values[Name] extends T ? Name : never }[keyof Values];

interface Props<T> {
  draft: Draft;
  name: Named<T>;
  label: string;
}

interface TextProps extends Props<string> {
  maxLength?: number;
  placeholder?: string;
  pattern?: string;
}

export function Text({ draft, name, label, ...input }: TextProps) {
  return (
    <Field label={label}>
      <input
        {...input}
        type="text"
        dir="auto"
        autocomplete="off"
        value={draft.values[name]}
        onInput={(event) => fill(draft.id, { [name]: event.currentTarget.value })}
      />
    </Field>
  );
}

export function Select({ draft, name, label, options }: Props<string> & { options: string[][] }) {
  return (
    <Field label={label}>
      <select
        value={draft.values[name]}
        onChange={(event) => fill(draft.id, { [name]: event.currentTarget.value })}
      >
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function Check({ draft, name, label }: Props<boolean>) {
  return (
    <label>
      <input
        type="checkbox"
        checked={draft.values[name]}
        onChange={(event) => fill(draft.id, { [name]: event.currentTarget.checked })}
      />
      {label}
    </label>
  );
}
