/** Always in reach, and silent on the officer's own device, where a sound could give them away. */
import { computed } from "@preact/signals";
import { useRef, useState } from "preact/hooks";
import { liveRows, nameOf } from "../client/board";
import { stale } from "../client/feed";
import { ownKey } from "../client/page";
import { stored } from "../client/stored";
import { here } from "./gps";
import { act, items, lastReply, unsent } from "./outbox";
import { ownUnit } from "./unit";

// F11 never reaches a page that is full screen, so there is a second key.
const KEYS = new Set(["F11", "F9"]);
const HOLD_MS = 1000;
const TAPS = 3;
const TAPS_WITHIN_MS = 1500;

/** Before log-on there is no unit to know it by. */
const raisedId = stored<unknown>(ownKey("emergency"), null);
lastReply.subscribe((outcome) => {
  if (outcome?.data.emergency) raisedId.value = outcome.data.emergency;
});

const own = computed(() =>
  liveRows("emergencies").find(
    (row) => row.id === raisedId.value || row.unit_ids.includes(ownUnit.value?.id ?? -1),
  ),
);
export const otherEmergencies = computed(() =>
  liveRows("emergencies").filter((row) => row !== own.value),
);

function raise(): void {
  navigator.vibrate?.(200);
  if (unsent.peek().some((item) => item.emergency)) return;
  act("Emergency", "emergencies", here() ?? {}, { emergency: true });
}

export function listenForEmergencyKeys(): void {
  const pressed = (event: KeyboardEvent) => {
    if (!KEYS.has(event.key)) return;
    event.preventDefault();
    if (!event.repeat) raise();
  };
  addEventListener("keydown", pressed, true);
}

export function EmergencyButton() {
  const [holding, setHolding] = useState(false);
  const timer = useRef<number | undefined>(undefined);
  const taps = useRef<number[]>([]);
  const release = () => {
    clearTimeout(timer.current);
    setHolding(false);
  };
  const press = () => {
    clearTimeout(timer.current);
    timer.current = setTimeout(raise, HOLD_MS);
    setHolding(true);
  };
  // Someone in a hurry jabs at it instead of holding, and a screen reader can only click.
  const tap = () => {
    taps.current = [...taps.current.filter((at) => Date.now() - at < TAPS_WITHIN_MS), Date.now()];
    if (taps.current.length === TAPS) raise();
  };
  return (
    <button
      type="button"
      class={`danger emergency ${holding ? "holding" : ""}`}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId); // A bump must not end the hold.
        press();
      }}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyDown={({ key, repeat }) => (key === " " || key === "Enter") && !repeat && press()}
      onKeyUp={release}
      onBlur={release}
      onClick={tap}
      onContextMenu={(event) => event.preventDefault()}
    >
      <strong>Emergency</strong>
      <small>
        Hold<span class="wide-only">, F11 or F9</span>
      </small>
    </button>
  );
}

function ownWords(): [title: string, detail: string] | undefined {
  const queued = items.value.findLast((item) => item.emergency);
  if (queued && !queued.seq) {
    const trying = queued.refusal ? "" : " It keeps trying.";
    return ["Emergency NOT received yet", `Use your radio.${trying}`];
  }
  if (own.value?.acknowledged_at) {
    return ["Dispatch has your emergency", `Acknowledged by ${nameOf(own.value.acknowledged_by)}.`];
  }
  if (!own.value && !queued) return undefined;
  const lost = stale.value ? " You have lost signal since." : "";
  return ["Emergency sent", `It is alarming at dispatch; not acknowledged yet.${lost}`];
}

export function EmergencyBanners() {
  const words = ownWords();
  return (
    <>
      {words && (
        <p class="banner alarm" role="alert">
          <strong>{words[0]}</strong> <span>{words[1]}</span>
        </p>
      )}
      {otherEmergencies.value.map((row) => (
        <p class="banner alarm" role="alert" key={row.id}>
          <strong>Emergency: {row.who}</strong>{" "}
          <span class="typed">{row.location || row.last_known || "Location unknown"}</span>
        </p>
      ))}
    </>
  );
}
