import { useState } from "preact/hooks";
import { config, may, nameOf } from "../../client/board";
import { timeOfDay } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import type { Reply, Row } from "../../client/types";
import { openVerb } from "../command/VerbForm";
import { Block, Button } from "../parts";
import { send } from "../sending";

type Run = Row<"checklist_runs">;

const EFFECTS: Record<string, string> = {
  message: "Send",
  announce: "Script",
  roll_call: "Start roll call",
  move: "Move",
  patch: "Patched",
  multi_select: "Selected",
  notify: "Notify",
};

export function RunBlock({ run }: { run: Run }) {
  const end = run.outage ? (
    <Button onClick={() => send(`checklist-runs/${run.id}/end`)}>The radio is back</Button>
  ) : (
    <Button onClick={() => openVerb("ENDLIST", run.code)}>End early…</Button>
  );
  return (
    <Block
      title={run.name}
      tone={run.outage ? "warn" : "accent"}
      actions={may("work_radio") && end}
    >
      <ol class="checklist-steps">
        {run.steps.map((step) => (
          <Step key={step.number} run={run} step={step} />
        ))}
      </ol>
    </Block>
  );
}

function Step({ run, step }: { run: Run; step: Run["steps"][number] }) {
  const [channel, setChannel] = useState(step.channels[0]);
  const stamp = (body: object) => send(`checklist-runs/${run.id}/steps/${step.number}`, body);
  const choosing = step.effect === "move" && step.channels.length > 1;
  return (
    <li>
      <span class={step.done_at ? "grow muted" : "grow"}>
        {step.number}. {step.text} {step.note && `(${step.note})`}
      </span>
      {step.done_at && (
        <span class="muted">
          {step.skipped ? "Skipped" : "✓"} {timeOfDay(step.done_at)} {nameOf(step.done_by)}
        </span>
      )}
      {may("work_radio") && (!step.done_at || choosing) && (
        <>
          {choosing && (
            <select
              aria-label="Channel"
              onChange={(event) => setChannel(event.currentTarget.value)}
            >
              {step.channels.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          )}
          <Button onClick={() => stamp(choosing ? { channel } : {})}>
            {EFFECTS[step.effect] ?? "Done"}
          </Button>
          {!step.done_at && (
            <Button kind="quiet" onClick={() => stamp({ skip: true })}>
              Skip
            </Button>
          )}
        </>
      )}
    </li>
  );
}

export function StartChecklist({ running }: { running: Run[] }) {
  const { data } = useFetched<Reply<"checklists">>("checklists", {
    version: config.value?.config_version,
  });
  const idle = data?.checklists.filter(({ code }) => !running.some((run) => run.code === code));
  if (!idle?.length) return null;
  return (
    <Block title="Start a checklist">
      <div class="cluster">
        {idle.map(({ code, name }) => (
          <Button key={code} onClick={() => send("checklist-runs", { checklist: code })}>
            {name}
          </Button>
        ))}
      </div>
    </Block>
  );
}
