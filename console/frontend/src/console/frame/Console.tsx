import { useEffect } from "preact/hooks";
import { config, past } from "../../client/board";
import { stale } from "../../client/feed";
import { signedOut } from "../../client/requests";
import { SelectedCall } from "../call/SelectedCall";
import { CommandBar } from "../command/CommandBar";
import { VerbForm } from "../command/VerbForm";
import { Entry } from "../entry/Entry";
import { pendingCalls } from "../lists/filters";
import { Lists } from "../lists/Lists";
import { Menu } from "../parts/Menu";
import { panels } from "../registry";
import { selectCall, selectedNumber } from "../selection";
import { Banners } from "./Banners";
import { Guarded } from "./Guarded";
import { Guide } from "./Guide";
import { Header } from "./Header";
import { PrintSheet } from "./PrintSheet";
import { Shift } from "./Shift";
import { Todos } from "./Todos";
import { Tools } from "./Tools";
import { view } from "./view";
import { ownPanel } from "./windows";

export function Console() {
  if (!config.value) {
    const text = signedOut.value ? "You are signed out. Reload to sign in." : "Connecting…";
    return <main class="connecting">{text}</main>;
  }
  const state = past.value ? "is-past" : stale.value ? "is-stale" : "";
  return (
    <>
      <div class={`console ${state}`}>
        <Header />
        <Banners />
        {ownPanel ? <OnePanel /> : <Board />}
        <Guarded View={CommandBar} />
        <Menu />
      </div>
      <PrintSheet />
    </>
  );
}

function Board() {
  // A console opens on the call at the head of the queue, not on an empty panel.
  useEffect(() => {
    if (!selectedNumber.peek()) selectCall(pendingCalls.peek()[0]?.number ?? "");
  }, []);
  const takingCalls = view.value === "call-taker";
  return (
    <main class={`board ${view.value}`}>
      {takingCalls ? (
        <div class="column">
          <Guarded View={Entry} />
          <Lists only="calls" />
        </div>
      ) : (
        <Lists />
      )}
      <div class="column">
        <Guide />
        {view.value === "supervisor" && <Guarded View={Shift} />}
        <Guarded View={VerbForm} />
        {!takingCalls && <Guarded View={Entry} />}
        <Guarded View={SelectedCall} />
      </div>
      <div class="column">
        <Tools />
        <Todos />
      </div>
    </main>
  );
}

const WINDOWS = {
  calls: () => <Lists only="calls" />,
  units: () => <Lists only="units" />,
  call: SelectedCall,
  todo: Todos,
};

function OnePanel() {
  const tool = panels().find(({ id }) => id === ownPanel);
  const View = Object.entries(WINDOWS).find(([id]) => id === ownPanel)?.[1];
  return (
    <main class="board alone">
      <div class="column">
        <VerbForm />
        <Entry />
        {View && <Guarded View={View} />}
        {tool && (
          <section class="pane tools" aria-label={tool.title}>
            <div class="tool-body">
              <Guarded View={tool.View} />
            </div>
          </section>
        )}
      </div>
    </main>
  );
}
