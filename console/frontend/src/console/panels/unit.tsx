/** The selected unit's tour, and the roster. */
import { signal } from "@preact/signals";
import { may, onEvent } from "../../client/board";
import { shortTime } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import type { Reply } from "../../client/types";
import { HistoryLines } from "../call/History";
import { openVerb } from "../command/VerbForm";
import { Block, Button, Empty, Table, Typed } from "../parts";
import { addPanel } from "../registry";
import { selectedSign, unitsBySign } from "../selection";

const version = signal(0);
onEvent((event) => {
  const { id } = unitsBySign.peek().get(selectedSign.peek()) ?? {};
  const changed = event.changes.some((change) => change.section === "units" && change.id === id);
  if (changed || event.unit === selectedSign.peek()) version.value = event.seq;
});

function UnitPanel() {
  const sign = selectedSign.value;
  const look = (event: Event) => {
    event.preventDefault();
    const typed = new FormData(event.currentTarget as HTMLFormElement).get("sign");
    selectedSign.value = String(typed).trim().toUpperCase();
  };
  return (
    <>
      <form class="cluster pad" onSubmit={look}>
        <input
          key={sign}
          name="sign"
          size={10}
          aria-label="Call sign"
          placeholder="Call sign"
          autocomplete="off"
          defaultValue={sign}
        />
        <button type="submit">History</button>
        <span class="grow" />
        {sign && may("take_calls") && (
          <Button
            kind="quiet"
            onClick={() => {
              selectedSign.value = "";
            }}
          >
            Roster
          </Button>
        )}
        {may("work_unit") && <Button onClick={() => openVerb("ON")}>Log a unit on</Button>}
      </form>
      {sign ? <Tour sign={sign} /> : <Roster />}
    </>
  );
}

function Tour({ sign }: { sign: string }) {
  const path = `units/${encodeURIComponent(sign)}/history`;
  const { data, error } = useFetched<Reply<"units/{sign}/history">>(path, {
    version: version.value,
  });
  if (!data) return <Empty>{error}</Empty>;
  const { unit, history } = data;
  const about = [
    unit.officer,
    unit.role,
    unit.vehicle && `car ${unit.vehicle}`,
    unit.shift_ends_at && `off at ${shortTime(unit.shift_ends_at)}`,
    unit.mdc_at && `last MDC activity ${shortTime(unit.mdc_at)}`,
    unit.notes,
  ];
  return (
    <Block title={`${unit.call_sign} · ${unit.status_name}`}>
      <p>
        <Typed>{about.filter(Boolean).join(" · ")}</Typed>
      </p>
      <HistoryLines lines={history} />
    </Block>
  );
}

function Roster() {
  const { data } = useFetched<Reply<"roster">>(may("take_calls") ? "roster" : null);
  const duty = (sign: string) =>
    unitsBySign.value.has(sign)
      ? "On duty"
      : may("work_unit") && <Button line={`ON ${sign}`}>Log on</Button>;
  return (
    <Table
      label="Roster"
      rows={data?.roster ?? []}
      empty="Click a unit, or type its sign, for its history. The roster shows here once an administrator enters one."
      columns={[
        { title: "Unit", cell: (line) => <b>{line.call_sign}</b> },
        { title: "Officer", cell: (line) => `${line.officer_name} ${line.badge}` },
        {
          title: "Area, car",
          cell: (line) => [line.area, line.vehicle].filter(Boolean).join(", "),
        },
        { title: "Phone", cell: (line) => line.phone },
        { title: "Off", cell: (line) => line.shift_end?.slice(0, 5) },
        { title: "Notes", cell: (line) => <Typed>{line.notes}</Typed> },
        { title: "", cell: (line) => duty(line.call_sign) },
      ]}
    />
  );
}

addPanel({ id: "unit", title: "Unit", order: 6, View: UnitPanel });
