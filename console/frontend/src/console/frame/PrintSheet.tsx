import { render } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { config, past, rows } from "../../client/board";
import { dateAndTime, shortTime } from "../../client/clock";
import { currentAt } from "../../client/feed";
import { naturally } from "../lists/filters";
import { whereIs } from "../lists/UnitList";
import { Table, Typed } from "../parts";

const PAPER_COLUMNS = [
  "Received",
  "Type",
  "Location and details",
  "Units",
  "Dispatched",
  "On scene",
  "Cleared, code",
];
const PAPER_LINES = 8;

/** The whole board, unfiltered, with room to carry on by hand. Drawn only when printing starts. */
export function PrintSheet() {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    addEventListener("beforeprint", () => box.current && render(<Sheet />, box.current));
    addEventListener("afterprint", () => box.current && render(null, box.current));
  }, []);
  return <div class="print-sheet" ref={box} />;
}

function Sheet() {
  const center = config.value?.center;
  const calls = rows("incidents").toSorted((a, b) => a.priority - b.priority || a.id - b.id);
  const units = rows("units").toSorted((a, b) => naturally(a.call_sign, b.call_sign));
  return (
    <>
      <h1>
        {center?.is_practice && "PRACTICE: "}
        {center?.name}, as of {dateAndTime(past.value?.now ?? currentAt.value)}
      </h1>
      {(["pending", "active"] as const).map((status) => (
        <div key={status}>
          <h2>Calls {status}</h2>
          <Table
            label={status}
            rows={calls.filter((call) => call.status === status)}
            empty="None."
            columns={[
              { title: "Priority", cell: (call) => call.priority },
              { title: "Number", cell: (call) => call.number },
              { title: "Received", cell: (call) => shortTime(call.received_at) },
              { title: "Type", cell: (call) => `${call.type} ${call.type_name}` },
              { title: "Location", cell: (call) => <Typed>{call.location}</Typed> },
              { title: "Beat", cell: (call) => call.beat },
              { title: "Units", cell: (call) => call.units.join(" ") },
              {
                title: "Cautions",
                cell: (call) =>
                  [
                    call.hazard_count && "HAZARD",
                    call.weapons && "WEAPONS",
                    call.confidential && "CONFIDENTIAL",
                  ]
                    .filter(Boolean)
                    .join(" "),
              },
            ]}
          />
        </div>
      ))}
      <h2>Units</h2>
      <Table
        label="units"
        rows={units}
        empty="None."
        columns={[
          { title: "Unit", cell: (unit) => unit.call_sign },
          { title: "Officer", cell: (unit) => unit.officer },
          { title: "Status", cell: (unit) => (unit.emergency ? "EMERGENCY" : unit.status_name) },
          { title: "Since", cell: (unit) => shortTime(unit.status_at) },
          { title: "Check at", cell: (unit) => unit.due_at && shortTime(unit.due_at) },
          { title: "Call", cell: (unit) => unit.incident },
          { title: "Where", cell: (unit) => <Typed>{whereIs(unit)}</Typed> },
        ]}
      />
      <h2>Calls taken on paper. Enter them afterward with their true times: @14:32 NEW …</h2>
      <div class="blank">
        <Table
          label="paper"
          rows={Array.from({ length: PAPER_LINES }, () => ({}))}
          empty=""
          columns={PAPER_COLUMNS.map((title) => ({ title, cell: () => "" }))}
        />
      </div>
    </>
  );
}
