/** The nets in the header, restrictions and outages as banners, and the marker. */
import { computed, effect } from "@preact/signals";
import { liveRows, may, rows } from "../../client/board";
import { play } from "../../client/sounds";
import type { Row } from "../../client/types";
import { openVerb } from "../command/VerbForm";
import { Banner, Button, CallLink, Since, Tag } from "../parts";
import { type Channel, nets } from "../radio/air";
import "../radio/radio.css";
import { addBanner, addHeaderItem } from "../registry";
import { openPanel } from "../selection";

const openRadio = () => {
  openPanel.value = "radio";
};

function NetTag({ channel }: { channel: Channel }) {
  const { name } = channel;
  if (channel.restricted) return <Tag tone="danger">{name} closed</Tag>;
  if (channel.moved_to)
    return (
      <Tag tone="warn">
        {name} → {channel.moved_to}
      </Tag>
    );
  return <Tag>{channel.service && !channel.primary ? `${name} service` : name}</Tag>;
}

function NetsLine() {
  const picture = nets.value;
  if (!picture?.channels.length) return null;
  const inUse = picture.channels
    .filter((channel) => channel.primary || channel.service || channel.restricted)
    .sort((a, b) => Number(b.restricted) - Number(a.restricted));
  const patches = rows("patches").length;
  return (
    <button type="button" class="quiet nets-line" title="Open the radio panel" onClick={openRadio}>
      {picture.plans.length > 1 && `${picture.plan}${picture.overridden ? " held" : ""}`}
      {patches > 0 && <Tag tone="accent">{patches} patched</Tag>}
      {inUse.map((channel) => (
        <NetTag key={channel.id} channel={channel} />
      ))}
    </button>
  );
}

function RestrictionBanner({ restriction }: { restriction: Row<"restrictions"> }) {
  const call = rows("incidents").find((each) => each.id === restriction.incident_id);
  const movedTo = nets.value?.channels.find((each) => each.name === restriction.channel)?.moved_to;
  return (
    <Banner tone="warn">
      <strong>
        {restriction.channel}: {restriction.name}
      </strong>
      {call && (
        <span>
          for <CallLink number={call.number} />
        </span>
      )}
      <span class="grow">
        {movedTo && `Other units are on ${movedTo}. `}
        {nets.value?.priority_only && <strong>Priority traffic only.</strong>}
      </span>
      <span aria-hidden="true">
        {restriction.marker_seconds > 0 && `Marker every ${restriction.marker_seconds} s · `}
        <Since at={restriction.started_at} />
      </span>
      {may("work_radio") && (
        <Button onClick={() => openVerb("OPEN", restriction.channel)}>Open the channel…</Button>
      )}
    </Banner>
  );
}

function OutageBanner({ run }: { run: Row<"checklist_runs"> }) {
  const next = run.steps.find((step) => !step.done_at);
  return (
    <Banner tone="warn">
      <strong>Radio outage: {run.name}</strong>
      <span class="grow">
        {run.failsoft && <strong>Radio emergency buttons do not work. </strong>}
        {run.moved_to && `All units are on ${run.moved_to}. `}
        {next ? `Next: ${next.text}.` : "Every step is done."}
      </span>
      <span aria-hidden="true">
        <Since at={run.started_at} />
      </span>
      <Button onClick={openRadio}>Checklist</Button>
    </Banner>
  );
}

function AirBanners() {
  return (
    <>
      {rows("restrictions").map((restriction) => (
        <RestrictionBanner key={restriction.id} restriction={restriction} />
      ))}
      {rows("checklist_runs")
        .filter((run) => run.outage)
        .map((run) => (
          <OutageBanner key={`run ${run.id}`} run={run} />
        ))}
    </>
  );
}

addHeaderItem({ id: "nets", order: 10, View: NetsLine });
addBanner({ id: "air", order: 15, View: AirBanners });

/** With several channels closed there is still one marker, at the shortest interval. */
const markerSeconds = computed(() =>
  Math.min(...liveRows("restrictions").map((each) => each.marker_seconds || Infinity)),
);

effect(() => {
  if (markerSeconds.value === Infinity || !may("work_radio")) return;
  play("marker");
  const timer = setInterval(() => play("marker"), markerSeconds.value * 1000);
  return () => clearInterval(timer);
});

const newestOutage = computed(() =>
  Math.max(0, ...liveRows("checklist_runs").map((run) => (run.outage ? run.id : 0))),
);
let heardOutage = 0;

effect(() => {
  if (newestOutage.value > heardOutage) play("stale");
  heardOutage = Math.max(heardOutage, newestOutage.value);
});
