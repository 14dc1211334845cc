/** What the dispatcher is looking at. Every window of one console shares it. */
import { computed, signal } from "@preact/signals";
import { onEvent, rows } from "../client/board";
import { ownKey } from "../client/page";
import { stored } from "../client/stored";

export const selectedNumber = stored(ownKey("call"), "");
export const selectedSign = stored(ownKey("unit"), "");
export const openPanel = signal("");

export const callsByNumber = computed(() => new Map(rows("incidents").map((c) => [c.number, c])));
export const unitsBySign = computed(() => new Map(rows("units").map((u) => [u.call_sign, u])));
export const selectedCall = computed(() => callsByNumber.value.get(selectedNumber.value));

/** Moves with each event on the selected call: a `version` for `useFetched`. */
export const selectedVersion = signal(0);

onEvent((event) => {
  if (event.incident === selectedNumber.peek()) selectedVersion.value = event.seq;
});

export function selectCall(number: string): void {
  selectedNumber.value = number;
}

export function selectUnit(sign: string): void {
  selectedSign.value = sign;
  const call = unitsBySign.peek().get(sign)?.incident;
  if (call) selectCall(call);
}
