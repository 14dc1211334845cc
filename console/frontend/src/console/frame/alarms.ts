/** When the console sounds. It listens to the live rows, so a rewind silences nothing. */
import { computed, effect } from "@preact/signals";
import { config, liveRows, onNew } from "../../client/board";
import { now } from "../../client/clock";
import { currentAt, stale, sweepLate } from "../../client/feed";
import { play, type Sound, soundWhile } from "../../client/sounds";
import { watchesCall, watchesUnit } from "../lists/filters";
import { isLate } from "../lists/timers";
import { isMine } from "../prompts";
import { view } from "./view";

const REPEAT_SECONDS = 20;
/** A blink of the network shows on screen, but is not worth a sound. */
const OUTAGE_MS = 8000;

const pending = computed(() =>
  liveRows("incidents").filter((call) => call.status === "pending" && watchesCall(call)),
);
const onRadio = () => view.value !== "call-taker";
const lateUnits = computed(() =>
  liveRows("units").filter((unit) => isLate(unit, now.value) && watchesUnit(unit)),
);

const soundOnNew = (sound: Sound, keys: () => unknown[]) =>
  onNew(keys, () => onRadio() && play(sound));

export function startAlarms(): void {
  soundOnNew("urgent", () => pending.value.filter((call) => call.urgent).map((call) => call.id));
  soundOnNew("timer", () => [
    ...pending.value.filter((call) => isLate(call, now.value)).map((call) => call.number),
    ...lateUnits.value.map((unit) => unit.id),
  ]);
  soundOnNew("message", () =>
    liveRows("prompts")
      .filter(isMine)
      .map((prompt) => prompt.id),
  );

  // An officer who has not been checked on keeps sounding until someone does.
  setInterval(() => lateUnits.peek().length && onRadio() && play("timer"), REPEAT_SECONDS * 1000);
  soundWhile("stale", 60, () => currentAt.value > 0 && now.value - currentAt.value > OUTAGE_MS);
  soundWhile("stale", 60, () => sweepLate.value);

  effect(() => {
    const state = stale.value
      ? "NOT LIVE · "
      : pending.value.length
        ? `(${pending.value.length}) `
        : "";
    const title = `${state}${config.value?.center.name} · Watchboard`;
    if (config.value && document.title !== title) document.title = title;
  });
}
