import type { Unit } from "../../client/types";
import { beatName } from "../../client/words";
import { SilentGps } from "../../map/SilentGps";
import { unitMenu } from "../command/menus";
import { PopOut } from "../frame/windows";
import { callsByNumber, selectedSign, selectUnit } from "../selection";
import { Status, shortNumber, Timer } from "./cells";
import { dragAndDrop } from "./dragging";
import { shownUnits } from "./filters";
import { RowList } from "./RowList";
import { lateUnits } from "./timers";

export function whereIs(unit: Unit): string {
  const call = callsByNumber.value.get(unit.incident ?? "");
  return unit.location || call?.location || "";
}

export function UnitList({ rows, columns }: { rows: number; columns: number }) {
  const units = shownUnits.value;
  const selected = selectedSign.value;
  const late = new Set(lateUnits.value);
  const headings = (
    <>
      <span>Status</span>
      <span class="number">Timer</span>
      <span>Call</span>
      <span class="whereabouts">Where</span>
      <span class="officers">Officer</span>
    </>
  );
  return (
    <section
      class={`pane list units ${columns > 1 ? "paired" : ""}`}
      aria-label="Units"
      style={{ "--rows": rows }}
    >
      <div class="pane-head">
        <div class="headings">
          <h2>
            Units <span class="count">{units.length}</span>
          </h2>
          {headings}
        </div>
        {columns > 1 && (
          <div class="headings">
            <span />
            {headings}
          </div>
        )}
        <PopOut id="units" title="Units" />
      </div>
      <RowList
        label="Units on duty"
        items={units}
        columns={columns}
        depth={rows}
        empty="No units are on duty. Type ON and a call sign to log one on."
        classOf={(unit) => (unit.emergency ? "emergency" : late.has(unit) ? "late-unit" : "")}
        isSelected={(unit) => unit.call_sign === selected}
        onSelect={(unit) => selectUnit(unit.call_sign)}
        onMenu={unitMenu}
        extra={(unit) => dragAndDrop("unit", unit.call_sign)}
        cells={(unit) => <Cells unit={unit} />}
      />
    </section>
  );
}

function Cells({ unit }: { unit: Unit }) {
  const where = whereIs(unit);
  const officer = [unit.officer, unit.notes].filter(Boolean).join(" · ");
  return (
    <>
      <b title={officer}>{unit.call_sign}</b>
      <Status unit={unit} />
      <Timer dueAt={unit.due_at} of="unit" />
      <span class="muted">{unit.incident && shortNumber(unit.incident)}</span>
      <span class={where ? "whereabouts" : "whereabouts muted"} title={where}>
        <SilentGps key={unit.id} unitId={unit.id} />
        <bdi>{where || beatName(unit.beats.join(", ")) || unit.role}</bdi>
      </span>
      <span class="officers muted" title={officer}>
        {officer}
      </span>
    </>
  );
}
