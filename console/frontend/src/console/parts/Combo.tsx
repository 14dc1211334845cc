import { useId, useState } from "preact/hooks";

const MOST = 8;

export interface Choice {
  value: string;
  note?: string;
}

interface Props<C extends Choice> {
  label: string;
  value: string;
  choices: C[];
  onInput: (value: string) => void;
  onChoose?: (choice: C) => void;
  name?: string;
  placeholder?: string;
  required?: boolean;
  /** For a field that takes only its choices: Tab turns `burg` into the best of them. */
  pickFirst?: boolean;
}

/** A text field with suggestions. What is typed stands unless one is picked. */
export function Combo<C extends Choice>(props: Props<C>) {
  const { label, value, choices, onInput, onChoose, pickFirst, ...input } = props;
  const id = useId();
  const [open, setOpen] = useState(false);
  // By value, not by place: the list can change under the highlight when the server answers.
  const [marked, setMarked] = useState("");
  const shown = open ? choices.slice(0, MOST) : [];
  const at =
    !marked && pickFirst && value && shown.length
      ? 0
      : shown.findIndex((choice) => choice.value === marked);

  const close = () => {
    setOpen(false);
    setMarked("");
  };
  const choose = (choice: C) => {
    close();
    if (onChoose) onChoose(choice);
    else onInput(choice.value);
  };
  const press = (event: KeyboardEvent) => {
    const choice = shown[at];
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      setOpen(true);
      const to =
        event.key === "ArrowDown" ? (at + 1) % Math.min(choices.length, MOST) : Math.max(at, 0) - 1;
      setMarked(choices.slice(0, MOST).at(to)?.value ?? "");
    } else if (choice && (event.key === "Tab" || event.key === "Enter")) {
      if (event.key === "Enter") event.preventDefault();
      choose(choice);
    } else if (event.key === "Enter") {
      close();
    }
  };

  return (
    <div class="field combo">
      <span id={`${id}-label`}>{label}</span>
      <input
        {...input}
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck={false}
        aria-labelledby={`${id}-label`}
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={at < 0 ? undefined : `${id}-${at}`}
        value={value}
        onInput={(event) => {
          setOpen(true);
          setMarked("");
          onInput(event.currentTarget.value);
        }}
        onKeyDown={press}
        onClick={() => setOpen(true)}
        onBlur={close}
      />
      <div
        id={id}
        class="choices"
        role="listbox"
        aria-label={`${label} choices`}
        hidden={!shown.length}
      >
        {shown.map((choice, index) => (
          // biome-ignore lint/a11y/useFocusableInteractive: the focus stays in the input
          <div
            key={choice.value}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === at}
            onMouseDown={(event) => {
              event.preventDefault();
              choose(choice);
            }}
          >
            <b>{choice.value}</b> <span class="muted">{choice.note}</span>
          </div>
        ))}
      </div>
    </div>
  );
}
