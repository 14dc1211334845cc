import { computed } from "@preact/signals";
import { boardTime, may, nameOf, rows } from "../../client/board";
import { timeOfDay } from "../../client/clock";
import { play } from "../../client/sounds";
import type { Row } from "../../client/types";
import { Button, Tag, type Tone } from "../parts";
import { callsByNumber, selectedNumber } from "../selection";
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

const minute = computed(() => Math.floor(boardTime.value / 60_000));
const minutesOld = (script: Script) => minute.value - Date.parse(script.written_at) / 60_000;
const arrivals = computed(
  () =>
    new Map(
      rows("units")
        .filter(({ status }) => status === "on_scene")
        .map(({ id, status_at }) => [id, Date.parse(status_at)]),
    ),
);

/** Said without being logged, plainly: the stop is under way, or the units have since arrived. */
function isOvertaken(script: Script): boolean {
  if (script.broadcast_at) return false;
  if (script.kind === "stop" || script.kind === "check_out") return minutesOld(script) > 1;
  const hasArrived = (id: number) => (arrivals.value.get(id) ?? 0) > Date.parse(script.written_at);
  return script.kind.startsWith("dispatch_") && script.unit_ids.every(hasArrived);
}

const isForHelp = ({ kind, broadcast_at }: Script) => Number(kind === "emergency" && !broadcast_at);

/** A call for help, then the newest command's scripts, in the order they are to be said. */
export const scripts = computed(() =>
  rows("scripts")
    .filter((script) => !isOvertaken(script))
    .sort(
      (a, b) =>
        isForHelp(b) - isForHelp(a) ||
        Date.parse(b.written_at) - Date.parse(a.written_at) ||
        a.id - b.id,
    ),
);

/** These answer the dispatcher's own command, so they are read in the call or not at all. */
const isReply = ({ kind }: Script) => /^(dispatch_|stop$|check_out$)/.test(kind);
const isReturn = ({ kind }: Script) => kind === "return" || kind === "hit";
const NEWS_MINUTES = 10;

/** What would otherwise go unseen: scripts with no open call, and news of calls not selected. */
export const loose = computed(() =>
  scripts.value.filter(isUnsaid).filter((script) => {
    if (script.kind === "clear_to_copy") return false; // Its hit's own item has the words.
    if (!callsByNumber.value.has(script.incident ?? "")) return true;
    const recent = minutesOld(script) < NEWS_MINUTES;
    const news = isReturn(script) || (recent && !isReply(script));
    return news && script.incident !== selectedNumber.value;
  }),
);

/** The one that F7 logs: the top one in the selected call, or else in the to-do list. */
export const nextToSay = computed(
  () =>
    scripts.value.find((each) => isUnsaid(each) && each.incident === selectedNumber.value) ??
    loose.value[0],
);

export const logBroadcast = (script: Script) => send(`scripts/${script.id}/broadcast`);

export function soundTones(count: number): void {
  for (let tone = 0; tone < count; tone++) setTimeout(() => play("alert"), tone * 750);
}

export function SaidButton({ script }: { script: Script }) {
  if (!may("work_radio")) return null;
  const isNext = script === nextToSay.value;
  const firstOfTwo = script.steps.length > 1 && !(script.called_at || script.answered_at);
  return (
    <Button kind={isNext ? "primary" : undefined} onClick={() => logBroadcast(script)}>
      {firstOfTwo ? "Unit called" : "Broadcast"}
      {isNext && <kbd> F7</kbd>}
    </Button>
  );
}

export function ScriptView({ script }: { script: Script }) {
  const [delivery, tone] = DELIVERIES[script.delivery] ?? [script.delivery, undefined];
  const [first, second] = script.steps;
  const called = Boolean(script.called_at || script.answered_at);
  const unsaid = isUnsaid(script);
  return (
    <div class={unsaid ? "script" : "script said"}>
      <div class="cluster">
        <Tag tone={unsaid ? tone : undefined}>{delivery}</Tag>
        {script.channels.length > 0 && <span class="muted">on {script.channels.join(", ")}</span>}
        {script.tones > 0 && unsaid && (
          <Button onClick={() => soundTones(script.tones)}>
            ♪ {script.tones === 1 ? "Tone first" : `${script.tones} tones first`}
          </Button>
        )}
        <span class="grow" />
        {script.broadcast_at && (
          <span class="muted">
            Broadcast {timeOfDay(script.broadcast_at)} by {nameOf(script.broadcast_by)}
          </span>
        )}
        {unsaid && may("work_radio") && (
          <>
            <Button kind="quiet" onClick={() => send(`scripts/${script.id}/dismiss`)}>
              Skip
            </Button>
            <SaidButton script={script} />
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
      <Answers script={script} />
      {script.fault && (
        <p class="script-fault">Plain script. The template is broken: {script.fault}</p>
      )}
    </div>
  );
}

/** In a two-step dispatch, a unit counts as dispatched only once it has answered. */
function Answers({ script }: { script: Script }) {
  const alerted = rows("units").filter(
    ({ id, status, incident }) =>
      status === "alerted" && incident === script.incident && script.unit_ids.includes(id),
  );
  if (!alerted.length || !may("dispatch")) return null;
  return (
    <p class="cluster">
      {alerted.map(({ id, call_sign }) => (
        <Button key={id} onClick={() => send(`units/${call_sign}/acknowledge`)}>
          {call_sign} answered
        </Button>
      ))}
    </p>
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
