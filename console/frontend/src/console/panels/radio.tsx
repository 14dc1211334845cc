/** The Radio tab: checklists under way, channels and who is on them, and patches. */
import { useState } from "preact/hooks";
import { liveRows, may, nameOf, rows } from "../../client/board";
import { shortTime } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import { openVerb } from "../command/VerbForm";
import { Block, Button, type Column, Table, Tag, TodoItem, Typed } from "../parts";
import { type Channel, type Nets, nets } from "../radio/air";
import { RunBlock, StartChecklist } from "../radio/Checklists";
import { addPanel, addTodos } from "../registry";
import { openPanel } from "../selection";
import { send } from "../sending";

const KINDS: Record<string, string> = {
  patch: "Patch",
  multi_select: "Multi-select",
  commlink: "CommLink",
};

function facts(channel: Channel): string {
  const kept = channel.retention_days
    ? `recorded, kept ${channel.retention_days} days`
    : "recorded";
  return [
    channel.role.replace("_", " "),
    channel.monitored || channel.dispatcher ? "" : "not monitored",
    channel.recorded && kept,
    channel.encrypted && "encrypted",
    channel.shared && "shared",
  ]
    .filter(Boolean)
    .join(" · ");
}

const COLUMNS: Column<Channel>[] = [
  {
    title: "Channel",
    cell: (channel) => (
      <>
        <strong class="channel-name">{channel.name}</strong>{" "}
        {channel.restricted && <Tag tone="danger">Closed</Tag>}{" "}
        {channel.moved_to && <Tag tone="warn">Moved to {channel.moved_to}</Tag>}{" "}
        {channel.service && <Tag>Service</Tag>}{" "}
        {channel.dispatcher && <Tag tone="accent">{nameOf(channel.dispatcher)}</Tag>}
      </>
    ),
  },
  {
    title: "Who is on it",
    cell: (channel) => (
      <>
        {channel.units.length > 40 ? `${channel.units.length} units` : channel.units.join(" ")}
        <div class="muted">{channel.members.join(", ")}</div>
        <div class="muted channel-facts">{facts(channel)}</div>
      </>
    ),
  },
  {
    title: "",
    cell: ({ name, restricted }) =>
      may("work_radio") && (
        <div class="cluster nowrap">
          <Button kind="quiet" line={`WORK ${name}`} label={`Work ${name}`}>
            Work
          </Button>
          <Button onClick={() => openVerb(restricted ? "OPEN" : "AIR", name)}>
            {restricted ? "Open…" : "Close…"}
          </Button>
        </div>
      ),
  },
];

function Channels() {
  const [all, setAll] = useState(false);
  const moves = liveRows("units").map((unit) => [unit.call_sign, unit.incident]);
  const version = JSON.stringify([moves, liveRows("radio_calls"), nets.value]);
  const { data, error } = useFetched<Nets>("nets", { version, delay: 150 });
  const picture = data ?? nets.value;
  if (!picture) return <p class="empty">{error ?? "Loading the channels…"}</p>;
  const inUse = picture.channels.filter(
    (each) =>
      each.primary || each.service || each.restricted || each.dispatcher || each.units.length,
  );
  return (
    <>
      {picture.plans.length > 1 && <Plans picture={picture} />}
      <Table
        label="Channels"
        rows={all ? picture.channels : inUse}
        columns={COLUMNS}
        empty="This center has no channels yet. Add them in the admin, under Radio."
      />
      {inUse.length < picture.channels.length && (
        <Button kind="quiet" onClick={() => setAll(!all)}>
          {all ? "Show only the channels in use" : `Show all ${picture.channels.length} channels`}
        </Button>
      )}
    </>
  );
}

function Plans({ picture }: { picture: Nets }) {
  return (
    <div class="cluster pad">
      <span class="grow">
        <strong>{picture.plan}</strong> {picture.overridden && "by override"}
        {picture.changes_at && `until ${shortTime(picture.changes_at).slice(-5)}`}{" "}
        {picture.priority_only && <Tag tone="warn">Priority traffic only</Tag>}
      </span>
      {may("work_radio") &&
        picture.plans
          .filter(({ name }) => name !== picture.plan || !picture.overridden)
          .map(({ name }) => (
            <Button key={name} onClick={() => send("nets/plan", { plan: name })}>
              Hold {name}
            </Button>
          ))}
      {may("work_radio") && picture.overridden && (
        <Button onClick={() => send("nets/plan", { plan: null })}>Follow the schedule</Button>
      )}
    </div>
  );
}

function Patches() {
  const patches = rows("patches");
  const start = Object.entries({ PATCH: "Patch…", MSEL: "Multi-select…", COMMLINK: "CommLink…" });
  const actions =
    may("work_radio") &&
    start.map(([verb, title]) => (
      <Button key={verb} kind="quiet" onClick={() => openVerb(verb)}>
        {title}
      </Button>
    ));
  return (
    <Block title="Patches" actions={actions}>
      {!patches.length && <p class="muted">None. Record one here when you make it on the radio.</p>}
      {patches.map((patch) => (
        <p class="cluster" key={patch.id}>
          <Tag tone="accent">
            {KINDS[patch.kind]} {patch.id}
          </Tag>
          <span class="grow">
            <Typed>{patch.channels.join(" + ")}</Typed>{" "}
            <span class="muted">
              <Typed>{patch.owner}</Typed>, since {shortTime(patch.started_at)}
            </span>
          </span>
          {may("work_radio") && (
            <Button
              onClick={() =>
                patch.outside
                  ? openVerb("UNPATCH", String(patch.id))
                  : send(`patches/${patch.id}/end`)
              }
            >
              Drop
            </Button>
          )}
        </p>
      ))}
    </Block>
  );
}

function Radio() {
  const running = rows("checklist_runs");
  return (
    <div>
      {running.map((run) => (
        <RunBlock key={run.id} run={run} />
      ))}
      <Channels />
      <Patches />
      {may("work_radio") && <StartChecklist running={running} />}
    </div>
  );
}

const testsDue = () => rows("checklist_runs").filter((run) => !run.outage);

function TestsDue() {
  const open = () => {
    openPanel.value = "radio";
  };
  return (
    <>
      {testsDue().map((run) => (
        <TodoItem key={run.id} title="Checklist" actions={<Button onClick={open}>Open</Button>}>
          {run.name}
        </TodoItem>
      ))}
    </>
  );
}

addPanel({
  id: "radio",
  title: "Radio",
  order: 30,
  View: Radio,
  badge: () => rows("checklist_runs").length,
});
addTodos({
  id: "tests",
  order: 80,
  View: TestsDue,
  count: () => testsDue().length,
  when: () => may("work_radio"),
});
