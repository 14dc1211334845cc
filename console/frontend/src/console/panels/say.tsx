/** The words to say: large in the selected call, and in the to-do list when they have no call. */
import { effect } from "@preact/signals";
import { may } from "../../client/board";
import type { Call } from "../../client/types";
import { Block, Button } from "../parts";
import { onFunctionKey } from "../radio/keys";
import "../radio/radio.css";
import {
  isUnsaid,
  logBroadcast,
  loose,
  nextToSay,
  ScriptView,
  scripts,
  soundTones,
} from "../radio/Script";
import { addCallBlock, addTodos } from "../registry";
import { notice, send } from "../sending";

const SHOWN = 3;

function Say({ call }: { call: Call }) {
  if (call.confidential) {
    return (
      <Block title="Say" tone="warn">
        <p>Confidential. Do not voice this call: use the MDC or the phone.</p>
      </Block>
    );
  }
  const all = scripts.value.filter((script) => script.incident === call.number);
  const unsaid = all.filter(isUnsaid);
  const shown = unsaid.length ? unsaid.slice(0, SHOWN) : all.slice(0, 1);
  if (!shown.length && call.status !== "active") return null;
  const again = may("work_radio") && (
    <Button kind="quiet" onClick={() => send(`incidents/${call.number}/script`)}>
      Read the whole call
    </Button>
  );
  return (
    <Block title="Say" tone={unsaid.length ? "accent" : undefined} actions={again}>
      {shown.map((script) => (
        <ScriptView key={script.id} script={script} />
      ))}
      {unsaid.length > SHOWN && <p class="muted">{unsaid.length - SHOWN} older, not broadcast.</p>}
    </Block>
  );
}

function LooseScripts() {
  return (
    <>
      {loose.value.map((script) => (
        <li class="todo accent" key={script.id} aria-label={script.title}>
          <ScriptView script={script} />
        </li>
      ))}
    </>
  );
}

const when = () => may("read_scripts");
addCallBlock({ id: "say", order: 15, View: Say, when });
addTodos({ id: "say", order: 25, View: LooseScripts, count: () => loose.value.length, when });

onFunctionKey("F7", () => {
  const script = nextToSay.peek();
  if (script && may("work_radio")) void logBroadcast(script);
});

// The tones sound at the position that gave the command, which is the one about to speak.
effect(() => {
  const written = (notice.value?.outcome?.data.scripts ?? []) as { tones: number }[];
  soundTones(Math.max(0, ...written.map((script) => script.tones)));
});
