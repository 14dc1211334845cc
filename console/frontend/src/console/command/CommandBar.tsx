import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { serverNow } from "../../client/clock";
import { ownKey } from "../../client/page";
import type { Problem } from "../../client/requests";
import { stored } from "../../client/stored";
import { showPanel } from "../frame/keys";
import { ownPanel } from "../frame/windows";
import { activeCalls, pendingCalls } from "../lists/filters";
import { selectCall, selectedNumber } from "../selection";
import { onOffer } from "../sending";
import { type Completion, useCompletion } from "./completion";
import { splitTime } from "./lateEntry";
import { setAside, submit } from "./outbox";
import { Preview } from "./Preview";
import { Replies } from "./Replies";
import { readLine } from "./reading";
import "./command.css";

const HISTORY_LINES = 100;
/** A key this soon after Enter starts the next line: nobody has read a refusal yet. */
const REACTION_MS = 700;

const text = stored(ownKey(`line:${ownPanel}`), "", { shared: false });
const history = stored<string[]>(ownKey("history"), []);

/** Tab was pressed: pressing it again swaps in the next of the same choices. */
interface Cycle extends Completion {
  before: string;
  after: string;
  index: number;
}

function stepCall(move: number): void {
  const calls = [...pendingCalls.value, ...activeCalls.value];
  const at = calls.findIndex((call) => call.number === selectedNumber.value);
  const next = calls[Math.max(0, Math.min(calls.length - 1, at + move))];
  if (next) selectCall(next.number);
}

export function CommandBar() {
  const input = useRef<HTMLInputElement>(null);
  const caret = useSignal(text.value.length);
  const cycle = useSignal<Cycle | null>(null);
  const fault = useSignal<number[] | null>(null);
  const returned = useRef({ sentAt: 0, refusal: "" });
  const recalled = useRef({ back: 0, typed: "" });

  const { line, offset, at } = splitTime(text.value, serverNow());
  const fresh = useCompletion(text.value.slice(offset, caret.value));
  const { choices } = cycle.value ?? fresh;

  // The element is set at once, so that a key pressed before the next draw lands in the right place.
  const set = (value: string, position = value.length) => {
    text.value = value;
    caret.value = position;
    cycle.value = fault.value = null;
    if (!input.current || input.current.value === value) return;
    input.current.value = value;
    input.current.setSelectionRange(position, position);
  };

  const complete = (index: number) => {
    const from = cycle.value ?? {
      ...fresh,
      before: text.value.slice(0, offset + fresh.start),
      after: text.value.slice(caret.value).replace(/^[^\s;]*;? ?/, ""),
    };
    const start = from.before + from.choices.at(index)?.value + from.ending;
    set(start + from.after, start.length);
    if (from.choices.length > 1) cycle.value = { ...from, index };
  };

  const send = () => {
    const typed = text.value;
    if (!typed.trim()) return;
    history.value = [...history.value.filter((old) => old !== typed), typed].slice(-HISTORY_LINES);
    recalled.current.back = 0;
    set("");
    const sentAt = Date.now();
    submit(typed, (problem?: Problem) => {
      if (text.value) return false;
      const shift = splitTime(typed, 0).offset;
      const span = (problem?.body.span as number[] | undefined)?.map((end) => end + shift);
      set(typed, span?.[1]);
      fault.value = span ?? [];
      returned.current = { sentAt, refusal: problem?.message ?? "Not carried out." };
      return true;
    });
  };

  const recall = (move: number) => {
    const { back, typed } = recalled.current;
    const to = Math.max(0, Math.min(history.value.length, back + move));
    if (to === back) return;
    recalled.current = { back: to, typed: back ? typed : text.value };
    set(to ? (history.value.at(-to) ?? "") : typed);
  };

  const press = (event: KeyboardEvent) => {
    if (event.isComposing) return;
    const { sentAt, refusal } = returned.current;
    const starts = /^[\w@]$/.test(event.key) && !event.ctrlKey && !event.metaKey;
    if (fault.value && starts && Date.now() - sentAt < REACTION_MS) {
      setAside(text.value, refusal);
      set("");
    }
    const tabs = choices.length > 0 && (!event.shiftKey || cycle.value);
    const actions: Record<string, unknown> = {
      Enter: send,
      Tab:
        tabs &&
        (() => complete(((cycle.value?.index ?? -1) + (event.shiftKey ? -1 : 1)) % choices.length)),
      Escape: () => set(""),
      ArrowUp: () => recall(1),
      ArrowDown: () => recall(-1),
      PageUp: () => stepCall(-1),
      PageDown: () => stepCall(1),
      "?": !text.value && (() => showPanel("help", { focus: false })),
    };
    const action = actions[event.key];
    if (typeof action !== "function") return;
    event.preventDefault();
    action();
  };

  useLayoutEffect(() => {
    input.current?.focus();
    return onOffer((offered) => {
      if (text.value.trim()) history.value = [...history.value, text.value];
      set(offered);
      input.current?.focus();
    });
  }, []);

  const [from, to] = fault.value ?? [];
  return (
    <footer class="command-bar">
      <Replies />
      <div class="command-row">
        <div class="command-box">
          <span aria-hidden="true">›</span>
          {from !== undefined && (
            <div class="fault" aria-hidden="true">
              {text.value.slice(0, from)}
              <mark>{text.value.slice(from, to) || " "}</mark>
            </div>
          )}
          <input
            ref={input}
            id="command"
            aria-label="Command"
            aria-describedby="preview"
            aria-invalid={fault.value !== null}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            placeholder="Type a command, or ? for the list"
            value={text.value}
            onInput={({ currentTarget }) =>
              set(currentTarget.value, currentTarget.selectionStart ?? 0)
            }
            onKeyDown={press}
            onKeyUp={({ currentTarget }) => {
              caret.value = currentTarget.selectionStart ?? 0;
            }}
          />
        </div>
        <div id="preview" class="preview">
          <Preview line={line} at={at} />
        </div>
      </div>
      <div class="completions">
        {choices.length > 0 && <kbd>Tab</kbd>}
        {choices.map(({ value, note }, index) => (
          <button
            type="button"
            key={value}
            tabIndex={-1}
            class={index === (cycle.value?.index ?? 0) ? "next" : undefined}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => {
              complete(index);
              cycle.value = null;
              input.current?.focus();
            }}
          >
            <b>{value}</b> <span class="muted">{note}</span>
          </button>
        ))}
        {!choices.length && <Advice line={line} />}
      </div>
    </footer>
  );
}

function Advice({ line }: { line: string }) {
  const { verb } = readLine(line);
  if (verb) {
    return (
      <span class="muted">
        <code>{verb.examples[0]}</code> · {verb.help}
      </span>
    );
  }
  const keys = {
    Esc: "command line",
    F1: "help",
    F2: "new call",
    F3: "search",
    F4: "note",
    F6: "lists",
    F8: "to do",
  };
  return (
    <>
      {Object.entries(keys).map(([key, does]) => (
        <span key={key} class="muted key">
          <kbd>{key}</kbd> {does}
        </span>
      ))}
    </>
  );
}
