/** Questions for this unit, such as a roll call, and a supervisor's decisions. */
import { computed, useSignal } from "@preact/signals";
import { liveRows, may } from "../client/board";
import type { Row } from "../client/types";
import { inWords } from "../client/words";
import { act, items } from "./outbox";
import { Empty, Entry, Since, Tap } from "./parts";
import { isMine } from "./unit";

const answerPath = (prompt: Row<"prompts">) => `prompts/${prompt.id}/answer`;

export const todo = computed(() =>
  liveRows("prompts")
    .filter(({ owner, unit }) =>
      owner === "officer" ? isMine(unit) : owner === "supervisor" && may("supervise"),
    )
    .filter((prompt) => !items.value.some((item) => item.path === answerPath(prompt))),
);

function Question({ prompt }: { prompt: Row<"prompts"> }) {
  const note = useSignal("");
  // Only a dispatcher can find that a unit does not answer.
  const answers = prompt.answers.filter((answer) => answer !== "no_answer");
  const send = (answer: string) =>
    act(inWords(answer), answerPath(prompt), { answer, note: note.value });
  return (
    <li class={`card ${prompt.urgent || prompt.overdue ? "fresh" : ""}`}>
      <div>
        <p class="muted">
          {prompt.urgent && <span class="tag danger">Urgent</span>} Waiting{" "}
          <Since at={prompt.opened_at} />
        </p>
        <p class="typed">{prompt.text}</p>
        {prompt.owner === "supervisor" && <Entry label="Memo, if any" value={note} max={2000} />}
      </div>
      {answers.map((answer, index) => (
        <Tap key={answer} look={index ? undefined : "primary"} on={() => send(answer)}>
          {inWords(answer)}
        </Tap>
      ))}
    </li>
  );
}

export function Todo() {
  return (
    <div class="page">
      {!todo.value.length && <Empty>Nothing waits for your answer.</Empty>}
      <ul class="cards">
        {todo.value.map((prompt) => (
          <Question key={prompt.id} prompt={prompt} />
        ))}
      </ul>
    </div>
  );
}
