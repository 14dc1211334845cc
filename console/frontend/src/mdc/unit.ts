/** The officer's own unit and call: the board's word for them, and then what is still unsent. */
import { computed, effect, signal } from "@preact/signals";
import { config, liveRows, onEvent, seq } from "../client/board";
import { get } from "../client/requests";
import type { Reply } from "../client/types";
import { act, forget, type Item, items } from "./outbox";

const OWN_UNIT_CHANGES = new Set(["unit.logged_on", "unit.mdc_signed_in"]);

export const ownUnit = computed(() =>
  liveRows("units").find(({ id }) => id === config.value?.me.unit_id),
);

/** A teamed unit acts under its partner's sign. */
export const unit = computed(() => {
  const own = ownUnit.value;
  return liveRows("units").find(({ call_sign }) => call_sign === own?.teamed_with) ?? own;
});

export const sign = computed(() => unit.value?.call_sign ?? "");

export interface Standing {
  status: string;
  /** A call's number; "" for a stop that dispatch has not numbered yet; null for none. */
  call: string | null;
  since: string;
  unsent?: Item;
}

export const standing = computed((): Standing => {
  const { status = "", incident = null, status_at = "" } = unit.value ?? {};
  let shown: Standing = { status, call: incident, since: status_at };
  for (const item of items.value) {
    const aboutThis = !item.body.incident || item.body.incident === shown.call;
    if (!item.status || item.refusal || !aboutThis) continue;
    const call = item.call === undefined ? shown.call : item.call;
    shown = { status: item.status, call, since: item.at, unsent: item };
  }
  return shown;
});

export const call = computed(() =>
  liveRows("incidents").find(({ number }) => number === standing.value.call),
);

/** Moves with each event of the unit's call, so that its details are fetched again. */
export const callVersion = signal(0);

export function statusName(code: string): string {
  return config.value?.statuses.find((status) => status.code === code)?.name ?? code;
}

export function isMine(callSign: string | null): boolean {
  return !!callSign && [sign.value, ownUnit.value?.call_sign].includes(callSign);
}

export function unitPath(action: string): string {
  return `units/${encodeURIComponent(sign.peek())}/${action}`;
}

/** An action on the present call. It names the call, so that arriving late it hits no other. */
export function actOnCall(label: string, action: string, body = {}, extras = {}): void {
  act(label, unitPath(action), { ...body, incident: standing.peek().call || undefined }, extras);
}

export async function refreshMe(): Promise<void> {
  const me = await get<Reply<"me">>("me");
  if (config.value) config.value = { ...config.value, me };
}

export function followUnit(): void {
  onEvent((event) => {
    if (event.incident && event.incident === standing.peek().call) callVersion.value++;
    // Dispatch may log the officer on by radio.
    if (OWN_UNIT_CHANGES.has(event.kind) && !ownUnit.peek()) refreshMe().catch(() => undefined);
  });
  effect(() => {
    const shown = seq.value;
    if (items.value.length) forget((item) => item.seq !== undefined && item.seq <= shown);
  });
}
