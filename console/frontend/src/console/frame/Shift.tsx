/** The top of a supervisor's view: is the shift keeping up, and where is it thin? */
import { computed } from "@preact/signals";
import { boardTime, config } from "../../client/board";
import { duration } from "../../client/clock";
import { activeCalls, naturally, pendingCalls, shownUnits } from "../lists/filters";
import { lateCalls, lateUnits } from "../lists/timers";

const HOUR_MS = 3_600_000;

const uncovered = computed(() => {
  const units = shownUnits.value;
  const free = new Set(units.filter((unit) => unit.available).flatMap((unit) => unit.beats));
  const worked = new Set([
    ...units.flatMap((unit) => unit.beats),
    ...pendingCalls.value.map((call) => call.beat),
  ]);
  return (config.value?.beats ?? [])
    .filter((beat) => worked.has(beat) && !free.has(beat))
    .sort(naturally);
});

export function Shift() {
  const at = boardTime.value;
  const units = shownUnits.value;
  const queued = pendingCalls.value.filter((call) => call.queue === "dispatch");
  const oldest = Math.min(at, ...queued.map((call) => Date.parse(call.received_at)));
  const ending = units.filter(({ shift_ends_at: end }) => end && Date.parse(end) - at < HOUR_MS);
  const figures = {
    "units free": `${units.filter((unit) => unit.available).length}/${units.length}`,
    "calls active": activeCalls.value.length,
    "urgent waiting": queued.filter((call) => call.urgent).length,
    "longest wait": duration(at - oldest),
    "timers expired": lateCalls.value.length + lateUnits.value.length,
  };
  return (
    <section class="pane shift" aria-label="Shift">
      <dl>
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <Names title="Beats with no free unit" names={uncovered.value} />
      <Names title="Off within the hour" names={ending.map((unit) => unit.call_sign)} />
    </section>
  );
}

/** Always one line, so that the call below it never moves. */
function Names({ title, names }: { title: string; names: string[] }) {
  const listed = names.join(", ") || "none";
  return (
    <p title={listed}>
      <span class="muted">
        {title}
        {names.length > 3 && ` (${names.length})`}:
      </span>{" "}
      {listed}
    </p>
  );
}
