/** The words to say: large in the selected call or the Say tab, with a reminder in the to-do list. */
import { computed, effect } from "@preact/signals";
import { may } from "../../client/board";
import type { Call } from "../../client/types";
import { view } from "../frame/view";
import { Block, Button, CallLink, Empty, Typed } from "../parts";
import { onFunctionKey } from "../radio/keys";
import "../radio/radio.css";
import {
  isUnsaid,
  logBroadcast,
  loose,
  nextToSay,
  SaidButton,
  type Script,
  ScriptView,
  scripts,
  soundTones,
} from "../radio/Script";
import { addCallBlock, addPanel, addTodos } from "../registry";
import { callsByNumber, openPanel, selectCall } from "../selection";
import { notice, send } from "../sending";

const SHOWN = 3;
/** About how many characters a to-do item shows. */
const GLIMPSE = 120;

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

function SayPanel() {
  if (!loose.value.length) {
    return <Empty>Nothing is waiting to be said. A call's own words show in the call.</Empty>;
  }
  return (
    <>
      {loose.value.map((script) => (
        <Block
          key={script.id}
          title={script.title}
          actions={script.incident && <CallLink number={script.incident} />}
        >
          <ScriptView script={script} />
        </Block>
      ))}
    </>
  );
}

let tabBefore = "";

function read(script: Script) {
  if (script.incident && callsByNumber.peek().has(script.incident)) {
    selectCall(script.incident);
  } else if (openPanel.peek() !== "say") {
    tabBefore = openPanel.peek();
    openPanel.value = "say";
  }
}

/** Two lines each and only the newest few, so that words never push a timer out of sight. */
function Reminders() {
  const older = loose.value.length - SHOWN;
  return (
    <>
      {loose.value.slice(0, SHOWN).map((script) => (
        <li class="todo accent" key={script.id} aria-label={script.title}>
          <button type="button" class="script-glimpse" onClick={() => read(script)}>
            <span>
              <strong>Say:</strong> <Typed>{script.steps.join(" ")}</Typed>
            </span>
          </button>
          <SaidButton script={script} />
        </li>
      ))}
      {older > 0 && (
        <li class="todo muted">
          {older} more {older === 1 ? "script is" : "scripts are"} in the Say tab.
        </li>
      )}
    </>
  );
}

const when = () => may("read_scripts");
const atTheRadio = () => view.value !== "call-taker";
const count = () => loose.value.length;
addCallBlock({ id: "say", order: 15, View: Say, when });
addPanel({ id: "say", title: "Say", order: 25, View: SayPanel, badge: count, when });
addTodos({ id: "say", order: 25, View: Reminders, count, when: () => when() && atTheRadio() });

onFunctionKey("F7", () => {
  const script = nextToSay.peek();
  if (script && may("work_radio")) void logBroadcast(script);
});

// At the position that gave the command, which is the one about to speak.
effect(() => {
  const written = (notice.value?.outcome?.data.scripts ?? []) as Script[];
  soundTones(Math.max(0, ...written.map((script) => script.tones)));
  const long = written.find((each) => !each.incident && each.steps.join().length > GLIMPSE);
  if (long) read(long);
});

// Once the last is said, the map or the tab that they covered comes back.
const anyLoose = computed(() => loose.value.length > 0);
effect(() => {
  if (!anyLoose.value && openPanel.peek() === "say") openPanel.value = tabBefore;
});
