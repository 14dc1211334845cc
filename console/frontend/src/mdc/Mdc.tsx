import type { ComponentType } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { config, liveRows } from "../client/board";
import { Actions } from "./Actions";
import { Bolos, unseenBolos } from "./Bolos";
import { Calls } from "./Calls";
import { Checks, withheld } from "./Checks";
import { CurrentCall, KeepCall } from "./CurrentCall";
import { LogOn, More } from "./Duty";
import { ClearForm, NoteForm, RequestForm, StatusForm, StopForm } from "./forms";
import { Banners, Header } from "./Header";
import { Messages, unread } from "./Messages";
import { lastReply } from "./outbox";
import { Empty, Tap } from "./parts";
import { type Form, form, open, type Tab, tab } from "./screen";
import { Todo, todo } from "./Todo";
import { unit } from "./unit";

const REPLY_MS = 4000;

interface Screen {
  name: string;
  View?: ComponentType;
  count?: () => number;
  /** Its count is only information, and asks for nothing. */
  calm?: boolean;
}

const pending = () => liveRows("incidents").filter((call) => call.status === "pending").length;

const TABS: Record<Tab, Screen> = {
  call: { name: "Call" },
  calls: { name: "Pending", View: Calls, count: pending, calm: true },
  messages: { name: "Messages", View: Messages, count: () => unread.value.length },
  checks: { name: "Checks", View: Checks, count: () => withheld.value.length },
  bolos: { name: "BOLOs", View: Bolos, count: () => unseenBolos.value.length },
  todo: { name: "To do", View: Todo, count: () => todo.value.length },
  more: { name: "More", View: More },
};

const FORMS: Record<Form, ComponentType> = {
  clear: ClearForm,
  stop: StopForm,
  status: StatusForm,
  note: NoteForm,
  request: RequestForm,
};

function Tabs() {
  return (
    <nav aria-label="Screens">
      {Object.entries(TABS).map(([key, { name, count, calm }]) => (
        <button
          key={key}
          type="button"
          aria-current={tab.value === key && !form.value ? "page" : undefined}
          onClick={() => open(key as Tab)}
        >
          {name} {!!count?.() && <span class={`count ${calm ? "" : "new"}`}>{count()}</span>}
        </button>
      ))}
    </nav>
  );
}

function Confirmation() {
  const reply = lastReply.value;
  useEffect(() => {
    const timer = setTimeout(() => (lastReply.value = null), REPLY_MS);
    return () => clearTimeout(timer);
  }, [reply]);
  return (
    <p class="confirmation typed" role="status">
      {!form.value && reply?.message}
    </p>
  );
}

/** A fault in one screen must leave the emergency button and the statuses working. */
function Shown() {
  const [fault, reset] = useErrorBoundary((error) => console.error(error));
  if (fault) return <Tap on={reset}>This screen failed. Try again</Tap>;
  if (!config.value) return <Empty>Connecting to dispatch.</Empty>;
  if (!unit.value) return <LogOn />;
  const View = form.value ? FORMS[form.value] : TABS[tab.value].View;
  // The call stays mounted under the others, so its map is still drawn if the signal has gone.
  return (
    <>
      <CurrentCall covered={!!View} />
      {View && <View />}
    </>
  );
}

export function Mdc() {
  return (
    <>
      <Header />
      <Banners />
      {unit.value && <Tabs />}
      <main>
        <Shown />
        <Confirmation />
      </main>
      {unit.value && <Actions />}
      <KeepCall />
    </>
  );
}
