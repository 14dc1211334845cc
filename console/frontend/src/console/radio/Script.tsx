import { computed } from "@preact/signals";
import { may, rows } from "../../client/board";
import { timeOfDay } from "../../client/clock";
import { play } from "../../client/sounds";
import type { Row } from "../../client/types";
import { Button, Tag, type Tone } from "../parts";
import { selectedNumber } from "../selection";
import { send } from "../sending";

export type Script = Row<"scripts">;

const DELIVERIES: Record<string, [string, Tone | undefined]> = {
  urgent: ["Urgent voice", "danger"],
  voice: ["Voice", "accent"],
  notice: ["Short notice", undefined],
  silent: ["Silent", undefined],
};

export const isUnsaid = (script: Script): boolean =>
  !script.broadcast_at && script.steps.length > 0;

/** The newest command's scripts first, and those in the order they are to be said. */
export const scripts = computed(() =>
  rows("scripts").toSorted(
    (a, b) => Date.parse(b.written_at) - Date.parse(a.written_at) || a.id - b.id,
  ),
);

/** Scripts with no open call to show them, such as a BOLO or a change of nets. */
export const loose = computed(() => {
  const open = new Set(rows("incidents").map((call) => call.number));
  return scripts.value.filter((each) => isUnsaid(each) && !open.has(each.incident ?? ""));
});

/** The one that F7 logs: the newest that is on this screen and not yet said. */
export const nextToSay = computed(() =>
  scripts.value.find(
    (each) =>
      isUnsaid(each) && (each.incident === selectedNumber.value || loose.value.includes(each)),
  ),
);

export const logBroadcast = (script: Script) => send(`scripts/${script.id}/broadcast`);

export function soundTones(count: number): void {
  for (let tone = 0; tone < count; tone++) setTimeout(() => play("alert"), tone * 750);
}

export function ScriptView({ script }: { script: Script }) {
  const [delivery, tone] = DELIVERIES[script.delivery] ?? [script.delivery, undefined];
  const [first, second] = script.steps;
  const called = Boolean(script.called_at || script.answered_at);
  const unsaid = isUnsaid(script);
  return (
    <div class={`script ${unsaid ? "" : "said"}`}>
      <div class="cluster">
        <Tag tone={unsaid ? tone : undefined}>{delivery}</Tag>
        {script.channels.length > 0 && <span class="muted">on {script.channels.join(", ")}</span>}
        {script.tones > 0 && unsaid && (
          <Button onClick={() => soundTones(script.tones)} label="Sound the alert tones">
            ♪ {script.tones === 1 ? "Tone first" : `${script.tones} tones first`}
          </Button>
        )}
        <span class="grow" />
        {script.broadcast_at && (
          <span class="muted">
            Broadcast {timeOfDay(script.broadcast_at)} by {script.broadcast_by}
          </span>
        )}
        {unsaid && may("work_radio") && (
          <>
            <Button kind="quiet" onClick={() => send(`scripts/${script.id}/dismiss`)}>
              Skip
            </Button>
            <Button
              kind={script === nextToSay.value ? "primary" : undefined}
              onClick={() => logBroadcast(script)}
            >
              {second && !called ? "Unit called" : "Broadcast"}
              {script === nextToSay.value && <kbd> F7</kbd>}
            </Button>
          </>
        )}
      </div>
      {first ? (
        <Words text={first} now={unsaid && !(second && called)} />
      ) : (
        <p class="muted">Sent to the MDC. Nothing to say.</p>
      )}
      {second && (
        <>
          <p class="script-wait">
            {script.answered_at ? "The unit answered" : "When the unit answers"}
          </p>
          <Words text={second} now={unsaid && called} />
        </>
      )}
      {script.fault && (
        <p class="script-fault">Plain script. The template is broken: {script.fault}</p>
      )}
    </div>
  );
}

/** Each break starts a new paragraph, so that the eye stops where the voice does. */
function Words({ text, now }: { text: string; now: boolean }) {
  return (
    <div class={now ? "script-words now" : "script-words"}>
      {text.split(/(?<=\bbreak\.) /i).map((part, index) => (
        <p class="typed" key={index}>
          {part}
        </p>
      ))}
    </div>
  );
}
