/** Which calls and units this position watches. A filter never hides an emergency. */
import { computed } from "@preact/signals";
import { config, rows } from "../../client/board";
import { ownKey } from "../../client/page";
import { stored } from "../../client/stored";
import type { Call, Unit } from "../../client/types";
import { netOf } from "../radio/air";

export interface Filters {
  agencies: string[];
  nets: string[];
  beats: string[];
}

export const NO_FILTERS: Filters = { agencies: [], nets: [], beats: [] };
export const filters = stored(ownKey("filters"), NO_FILTERS);
export const unitOrder = stored<"sign" | "status">(ownKey("unit-order"), "sign");

const sortKeys = new Map<string, string>();

function sortKey(name: string): string {
  let key = sortKeys.get(name);
  if (key === undefined) {
    key = name.toUpperCase().replace(/\d+/g, (digits) => digits.padStart(8, "0"));
    sortKeys.set(name, key);
  }
  return key;
}

/** B2 before B10. Intl.Collator does the same, but takes a frame over a thousand units. */
export function naturally(a: string, b: string): number {
  const [first, second] = [sortKey(a), sortKey(b)];
  return first < second ? -1 : Number(first > second);
}

/** What has no beat or no net passes that filter: it might be anyone's, so it is everyone's. */
function passes(agencyId: number, beats: string[]): boolean {
  const agency = config.value?.agencies.find(({ id }) => id === agencyId)?.code ?? "";
  const chosen = filters.value;
  const fits = (wanted: string[], own: string[]) =>
    !wanted.length || !own.length || own.some((each) => wanted.includes(each));
  return (
    fits(chosen.agencies, [agency]) &&
    fits(chosen.beats, beats) &&
    (!chosen.nets.length || fits(chosen.nets, netOf(agencyId, beats)))
  );
}

export const watchesCall = (call: Call): boolean =>
  passes(call.agency_id, call.beat ? [call.beat] : []);
export const watchesUnit = (unit: Unit): boolean =>
  unit.emergency || passes(unit.agency_id, unit.beats);

export const shownCalls = computed(() => {
  const inTrouble = new Set(rows("units").flatMap((unit) => (unit.emergency ? unit.incident : [])));
  const waits = (call: Call) => Number(call.status === "pending" && call.queue !== "dispatch");
  return rows("incidents")
    .filter((call) => watchesCall(call) || inTrouble.has(call.number))
    .sort(
      (a, b) =>
        waits(a) - waits(b) ||
        a.priority - b.priority ||
        Date.parse(a.received_at) - Date.parse(b.received_at) ||
        a.id - b.id,
    );
});

export const pendingCalls = computed(() => shownCalls.value.filter((c) => c.status === "pending"));
export const activeCalls = computed(() => shownCalls.value.filter((c) => c.status === "active"));

export const shownUnits = computed(() => {
  const onWatchedCall = new Set(activeCalls.value.map((call) => call.number));
  const byStatus = unitOrder.value === "status";
  return rows("units")
    .filter((unit) => watchesUnit(unit) || onWatchedCall.has(unit.incident ?? ""))
    .sort(
      (a, b) =>
        Number(b.emergency) - Number(a.emergency) ||
        (byStatus &&
          (Number(b.available) - Number(a.available) || naturally(a.status, b.status))) ||
        naturally(a.call_sign, b.call_sign),
    );
});
