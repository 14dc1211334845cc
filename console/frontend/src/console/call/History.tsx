import { useState } from "preact/hooks";
import { may, nameOf, past } from "../../client/board";
import { dateAndTime, timeOfDay } from "../../client/clock";
import { ownKey } from "../../client/page";
import { stored } from "../../client/stored";
import { openVerb } from "../command/VerbForm";
import { Block, Button, Tag, Typed } from "../parts";
import { send } from "../sending";
import type { Detail } from "./SelectedCall";

type Line = Detail["history"][number];

export const isNote = (line: Line) => line.kind === "incident.note";

/** Newest first, so that the latest word is always in the same place. */
export function HistoryLines({
  lines,
  onStrike,
}: {
  lines: Line[];
  onStrike?: (line: Line) => void;
}) {
  const until = past.value ? Date.parse(past.value.now) : Number.POSITIVE_INFINITY;
  return (
    <ol class="history">
      {lines
        .filter((line) => Date.parse(line.at) <= until)
        .toReversed()
        .map((line) => (
          <li key={line.seq} class={isNote(line) ? "note" : undefined}>
            <time title={dateAndTime(line.at)}>{timeOfDay(line.at)}</time>
            <span class="grow">
              {line.struck ? (
                <s>
                  <Typed>{line.text}</Typed>
                </s>
              ) : (
                <Typed>{line.text}</Typed>
              )}{" "}
              {line.late && <Tag>late entry</Tag>}
            </span>
            <span class="who" title={`${line.actor} ${line.position}`}>
              {nameOf(line.actor)}
            </span>
            {onStrike && isNote(line) && !line.struck && (
              <Button kind="quiet" label={`Strike note ${line.seq}`} onClick={() => onStrike(line)}>
                Strike #{line.seq}
              </Button>
            )}
          </li>
        ))}
    </ol>
  );
}

export function CallHistory({ detail }: { detail: Detail }) {
  const [notesOnly, setNotesOnly] = useState(false);
  const strike = (line: Line) => openVerb("STRIKE", detail.number, String(line.seq));
  const toggle = (
    <Button kind="quiet" onClick={() => setNotesOnly(!notesOnly)}>
      {notesOnly ? "Show everything" : "Notes only"}
    </Button>
  );
  return (
    <Block title="History" actions={toggle}>
      <HistoryLines
        lines={notesOnly ? detail.history.filter(isNote) : detail.history}
        onStrike={may("add_notes") ? strike : undefined}
      />
    </Block>
  );
}

/** Unsent notes by call, so that a change of selection cannot put one on the wrong call. */
const unsent = stored<Record<string, string>>(ownKey("notes"), {});

function keep(number: string, text: string): void {
  const { [number]: _, ...others } = unsent.value;
  unsent.value = text ? { ...others, [number]: text } : others;
}

export function NoteField({ number: selected }: { number: string }) {
  // While it is being typed in, the field stays with its call even if the selection moves.
  const [typingFor, setTypingFor] = useState("");
  const [busy, setBusy] = useState(false);
  const number = unsent.value[typingFor] ? typingFor : selected;
  const text = unsent.value[number] ?? "";

  const submit = async (event: Event) => {
    event.preventDefault();
    if (busy || !text.trim()) return;
    setBusy(true);
    const done = await send(`incidents/${number}/notes`, { text });
    const latest = unsent.value[number] ?? "";
    if (done && latest.startsWith(text)) keep(number, latest.slice(text.length));
    setBusy(false);
  };
  return (
    <form class="note-field" onSubmit={submit}>
      {number !== selected && <Tag tone="warn">For {number}</Tag>}
      <input
        id="note"
        class="grow"
        dir="auto"
        autocomplete="off"
        aria-label="Note"
        placeholder="Add a note (F4)"
        value={text}
        onInput={(event) => {
          setTypingFor(number);
          keep(number, event.currentTarget.value);
        }}
        onBlur={() => setTypingFor("")}
      />
      <button type="submit" onMouseDown={(event) => event.preventDefault()}>
        Add
      </button>
    </form>
  );
}
