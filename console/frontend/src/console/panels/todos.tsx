/** Expired timers and prompts in the to-do panel. */
import { computed } from "@preact/signals";
import { may } from "../../client/board";
import { shortTime } from "../../client/clock";
import { inWords } from "../../client/words";
import { aboutCall } from "../command/choices";
import { unitWord } from "../command/menus";
import { openVerb } from "../command/VerbForm";
import { view } from "../frame/view";
import { shortNumber, Timer } from "../lists/cells";
import { lateCalls, lateUnits } from "../lists/timers";
import { Button, Since, Tag, TodoItem, Typed } from "../parts";
import { isMine, isPressing, type Prompt, shownPrompts } from "../prompts";
import { addTodos } from "../registry";
import { selectCall, selectUnit } from "../selection";

/** Answering the first ones brings up the rest. */
const SHOWN = 25;

/** Normally the server's welfare check takes over within a second. This shows if it does not. */
const unchecked = computed(() => {
  const checks = shownPrompts.value.filter(({ kind }) => kind === "welfare_check");
  const asked = new Set(checks.map(({ unit }) => unit));
  return lateUnits.value.filter((unit) => !asked.has(unit.call_sign));
});

function LateUnits() {
  return (
    <>
      {unchecked.value.slice(0, SHOWN).map(({ id, call_sign: sign, status_name, mdc_at }) => (
        <TodoItem
          key={id}
          tone="danger"
          title={`Check ${sign}`}
          onShow={() => selectUnit(sign)}
          actions={may("work_unit") && <Button line={`CK ${unitWord(sign)}`}>Reset</Button>}
        >
          {status_name} timer expired.{" "}
          {mdc_at ? `Last MDC activity ${shortTime(mdc_at)}.` : "No MDC activity."}
        </TodoItem>
      ))}
    </>
  );
}

function LateCalls() {
  return (
    <>
      {lateCalls.value.slice(0, SHOWN).map((call) => (
        <TodoItem
          key={call.id}
          tone="warn"
          title={`${shortNumber(call.number)} is waiting`}
          onShow={() => selectCall(call.number)}
          actions={
            <>
              <Timer dueAt={call.due_at} of="call" />
              {may("dispatch") && <Button line={`CK ${call.number}`}>Reset</Button>}
            </>
          }
        >
          <bdi>{aboutCall(call)}</bdi>
        </TodoItem>
      ))}
    </>
  );
}

function PromptItem({ prompt }: { prompt: Prompt }) {
  const { id, answers, incident, unit } = prompt;
  // A supervisor's decision can be passed on, with a note of who made it.
  const relayed = prompt.owner === "supervisor" && !may("supervise") && answers.length > 1;
  const kind = inWords(prompt.kind);
  // A center has its own word for a call with no free unit, and the text starts with it.
  const title = prompt.kind === "holding" ? (prompt.text.split(": ")[0] ?? kind) : kind;
  const show = () => {
    if (unit) selectUnit(unit);
    if (incident) selectCall(incident);
  };
  const actions =
    may("take_calls") &&
    answers.map((answer) => (
      <Button
        key={answer}
        line={relayed ? undefined : `ANS ${id} ${answer}`}
        onClick={() => openVerb("ANS", String(id), answer)}
      >
        {inWords(answer)}
      </Button>
    ));
  const tone =
    !isMine(prompt) && view.value !== "supervisor"
      ? undefined
      : prompt.urgent
        ? "danger"
        : prompt.overdue
          ? "warn"
          : "accent";
  return (
    <TodoItem
      tone={tone}
      title={`${title}:`}
      onShow={incident || unit ? show : undefined}
      actions={actions}
    >
      <Typed>{prompt.text.replace(`${title}: `, "")}</Typed>{" "}
      {!isMine(prompt) && <Tag>for the {prompt.owner}</Tag>}{" "}
      {prompt.overdue && <Tag tone="warn">overdue</Tag>}{" "}
      <span class="muted stamp">
        #{id} · <Since at={prompt.opened_at} />
      </span>{" "}
      {may("take_calls") && (
        <button
          type="button"
          class="link"
          title="Answer with a note"
          onClick={() =>
            openVerb("ANS", String(id), answers.length === 1 ? (answers[0] ?? "") : "")
          }
        >
          Note
        </button>
      )}
    </TodoItem>
  );
}

function addPrompts(id: string, order: number, pressing: boolean): void {
  const prompts = computed(() => shownPrompts.value.filter((p) => isPressing(p) === pressing));
  const View = () => (
    <>
      {prompts.value.slice(0, SHOWN).map((prompt) => (
        <PromptItem key={prompt.id} prompt={prompt} />
      ))}
    </>
  );
  addTodos({ id, order, View, count: () => prompts.value.length });
}

const when = () => view.value !== "call-taker";
addTodos({
  id: "late-units",
  order: 18,
  View: LateUnits,
  count: () => unchecked.value.length,
  when,
});
addPrompts("urgent-prompts", 19, true);
addTodos({
  id: "late-calls",
  order: 22,
  View: LateCalls,
  count: () => lateCalls.value.length,
  when,
});
addPrompts("prompts", 24, false);
