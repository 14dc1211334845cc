/** How a call or a unit is shown, the same wherever it appears. */
import { computed } from "@preact/signals";
import { boardTime, config } from "../../client/board";
import { duration } from "../../client/clock";
import type { Call, Unit } from "../../client/types";
import { Tag } from "../parts";
import { Icon } from "../parts/Icon";
import { callsByNumber, unitsBySign } from "../selection";

const SOON_MS = 60_000;

/** As many last digits as it takes to tell the open calls apart, and at least four. */
const digits = computed(() => {
  const numbers = [...callsByNumber.value.keys()];
  let count = 4;
  while (new Set(numbers.map((number) => number.slice(-count))).size < numbers.length) count++;
  return count;
});

export const shortNumber = (number: string): string => number.slice(-digits.value);

export function Priority({ level }: { level: number }) {
  const levels = config.value?.priorities ?? [];
  const own = levels.find((each) => each.level === level);
  const look = own === levels[0] ? "highest" : own?.urgent ? "urgent" : "";
  return (
    <span class={`priority ${look}`} title={own?.name}>
      <span class="visually-hidden">Priority </span>
      {level}
    </span>
  );
}

export function Timer({ dueAt, of }: { dueAt: string | null; of: "call" | "unit" }) {
  if (!dueAt) return <span />;
  const left = Date.parse(dueAt) - boardTime.value;
  if (left > 0)
    return <span class={left <= SOON_MS ? "timer soon" : "timer"}>{duration(left + 999)}</span>;
  return (
    <span class={`timer late-${of}`}>
      {of === "call" ? (
        <Icon name="hourglass" label="Waiting too long" />
      ) : (
        <Icon name="bell" label="Check overdue" />
      )}
      +{duration(-left)}
    </span>
  );
}

export function Status({ unit }: { unit: Unit }) {
  if (unit.emergency) return <span>EMERGENCY</span>;
  if (unit.teamed_with) return <span class="status muted">With {unit.teamed_with}</span>;
  return (
    <span class={`status ${unit.available ? "free" : unit.status}`} title={unit.status_name}>
      {unit.status_name}
    </span>
  );
}

export function Signs({ signs }: { signs: string[] }) {
  return (
    <span class="signs" title={signs.join(" ")}>
      {signs.map((sign) => (
        <span key={sign} class={`status ${unitsBySign.value.get(sign)?.status}`}>
          {sign}{" "}
        </span>
      ))}
    </span>
  );
}

export function Nature({ call }: { call: Call }) {
  return (
    <span title={call.type_name}>
      {call.confidential && <Icon name="lock" label="Confidential" />} <Waiting call={call} />{" "}
      <b>{call.type}</b> {call.type_name}
    </span>
  );
}

export function Waiting({ call }: { call: Call }) {
  if (call.held_for) return <Tag>for {call.held_for}</Tag>;
  if (call.status !== "pending") return null;
  if (call.awaits_decision) return <Tag tone="warn">approval</Tag>;
  if (call.queue !== "dispatch") return <Tag>{call.queue}</Tag>;
  return call.holding ? <Tag tone="warn">holding</Tag> : null;
}

export function Place({ call }: { call: Call }) {
  return (
    <span title={call.location}>
      {call.hazard_count > 0 && <Icon name="hazard" label="Premise hazard" />}{" "}
      {!call.verified && (
        <span class="tag warn" title="Not verified on the map">
          ?
        </span>
      )}{" "}
      <bdi>{call.location}</bdi>
    </span>
  );
}
