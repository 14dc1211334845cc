import { may } from "../../client/board";
import type { Call } from "../../client/types";
import { callMenu } from "../command/menus";
import { PopOut } from "../frame/windows";
import { Since } from "../parts";
import { Icon } from "../parts/Icon";
import { selectCall, selectedNumber } from "../selection";
import { Nature, Place, Priority, Signs, shortNumber, Timer } from "./cells";
import { dragAndDrop } from "./dragging";
import { activeCalls, pendingCalls } from "./filters";
import { RowList } from "./RowList";
import { lateCalls } from "./timers";
import { unread } from "./unread";

function shared() {
  const selected = selectedNumber.value;
  const late = new Set(lateCalls.value);
  return {
    classOf: (call: Call) => (late.has(call) ? "late-call" : ""),
    isSelected: (call: Call) => call.number === selected,
    onSelect: (call: Call) => selectCall(call.number),
    onMenu: callMenu,
    extra: (call: Call) => dragAndDrop("call", call.number),
  };
}

function Lead({ call }: { call: Call }) {
  return (
    <>
      <Priority level={call.priority} />
      <span class="muted">
        {shortNumber(call.number)}{" "}
        {unread.value.has(call.number) && <Icon name="note" label="New note or change" />}
      </span>
      <Nature call={call} />
      <Place call={call} />
    </>
  );
}

function Age({ call }: { call: Call }) {
  return (
    <span class="number muted">
      <Since at={call.received_at} />
    </span>
  );
}

export function PendingList({ rows }: { rows: number }) {
  const calls = pendingCalls.value;
  const next = may("take_calls") ? " Press F2, or type NEW, to enter one." : "";
  return (
    <section class="pane list pending" aria-label="Pending" style={{ "--rows": rows }}>
      <div class="pane-head">
        <div class="headings">
          <h2>
            Pending <span class="count">{calls.length}</span>
          </h2>
          <span>Type</span>
          <span>Location</span>
          <span>Beat</span>
          <span class="number">Age</span>
          <span class="number">Timer</span>
        </div>
        <PopOut id="calls" title="Calls" />
      </div>
      <RowList
        {...shared()}
        label="Pending calls"
        items={calls}
        empty={`No calls are waiting.${next}`}
        cells={(call) => (
          <>
            <Lead call={call} />
            <span class="muted" title={call.beat}>
              {call.beat}
            </span>
            <Age call={call} />
            <Timer dueAt={call.due_at} of="call" />
          </>
        )}
      />
    </section>
  );
}

export function ActiveList() {
  const calls = activeCalls.value;
  return (
    <section class="pane list active fills" aria-label="Active" style={{ "--rows": 0 }}>
      <div class="pane-head">
        <div class="headings">
          <h2>
            Active <span class="count">{calls.length}</span>
          </h2>
          <span>Type</span>
          <span>Location</span>
          <span>Units</span>
          <span class="number">Age</span>
        </div>
      </div>
      <RowList
        {...shared()}
        label="Active calls"
        items={calls}
        empty="No units are on calls. Drag a unit to a pending call, or type D and its number."
        cells={(call) => (
          <>
            <Lead call={call} />
            <Signs signs={call.units} />
            <Age call={call} />
          </>
        )}
      />
    </section>
  );
}
