import { computed } from "@preact/signals";
import { useState } from "preact/hooks";
import { may, rows } from "../../client/board";
import { now } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import type { Call, Reply } from "../../client/types";
import { Block, Button } from "../parts";

type Advice = Reply<"incidents/{number}/recommendation">;
type Ranked = Advice["units"][number];

/** Units move without an event, so the advice is also asked for again by the clock. */
const period = computed(() => Math.floor(now.value / 10_000));
const freeUnits = computed(() =>
  rows("units").reduce((sum, unit) => sum + (unit.available ? unit.id : 0), 0),
);

function eta({ eta_seconds: seconds, position }: Ranked): string {
  if (seconds === null) return "no ETA";
  const about = position === "position" ? "" : "~";
  return seconds < 60 ? `${about}<1 min` : `${about}${Math.round(seconds / 60)} min`;
}

export function Recommendation({ call }: { call: Call }) {
  const [aiming, setAiming] = useState<Advice | null>(null);
  const short =
    call.status === "pending" || (!call.cover_waived && call.units.length < call.units_needed);
  const version =
    short && `${call.version} ${call.units} ${call.held_for} ${freeUnits.value} ${period.value}`;
  const { data, error } = useFetched<Advice>(
    short ? `incidents/${call.number}/recommendation` : null,
    { version },
  );
  if (!short) return null;

  // Under the pointer the advice holds still, and a button sends exactly the units it names.
  const advice = aiming?.units.every(({ call_sign }) => !call.units.includes(call_sign))
    ? aiming
    : data;
  const signs = advice?.units.map((unit) => unit.call_sign) ?? [];
  const dispatch = signs.length > 0 && may("dispatch") && (
    <Button kind="primary" line={`D ${call.number} ${signs.join(" ")}`}>
      Dispatch {signs.join(" + ")}
    </Button>
  );
  const lines = (units: Ranked[], sendable: boolean) => (
    <ul class="unit-lines">
      {units.map((unit) => (
        <li key={unit.call_sign}>
          <b>{unit.call_sign}</b>
          <span class="eta">{eta(unit)}</span>
          <span class="grow muted">{unit.reason}</span>
          {sendable && may("dispatch") && (
            <Button
              kind="quiet"
              label={`Send ${unit.call_sign}`}
              line={`D ${call.number} ${unit.call_sign}`}
            >
              Send
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
  return (
    <div onPointerEnter={() => setAiming(data ?? null)} onPointerLeave={() => setAiming(null)}>
      <Block title={advice?.avl ? "Recommended, by AVL" : "Recommended"} actions={dispatch}>
        {!advice && <p class="muted">{error ?? "Finding units…"}</p>}
        {advice && !signs.length && (
          <p>
            No unit fits the plan now. Send or preempt one by its call sign, or let the call wait.
          </p>
        )}
        {advice && lines(advice.units, signs.length > 1)}
        {!!advice?.passed_over.length && <h4>Nearer, but passed over</h4>}
        {advice && lines(advice.passed_over, true)}
        {!!advice?.alternates.length && <h4>Next in line</h4>}
        {advice && lines(advice.alternates.slice(0, 2), true)}
      </Block>
    </div>
  );
}
