import { computed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { may, rows } from "../../client/board";
import { now } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import type { Call, Reply } from "../../client/types";
import { Block, Button } from "../parts";

type Advice = Reply<"incidents/{number}/recommendation">;
type Ranked = Advice["units"][number];

const AIM_MS = 3000;
const FEW = 2;

/** Units move without an event, so the advice is also asked for again by the clock. */
const period = computed(() => Math.floor(now.value / 10_000));
const freeUnits = computed(() =>
  rows("units").reduce((sum, unit) => sum + (unit.available ? unit.id : 0), 0),
);

const needsUnits = (call: Call) =>
  call.status === "pending" || (!call.cover_waived && call.units.length < call.units_needed);

export function useAdvice(call: Call) {
  const version = `${call.version} ${call.units} ${call.held_for} ${freeUnits.value} ${period.value}`;
  return useFetched<Advice>(`incidents/${call.number}/recommendation`, { version });
}

export function Recommendation({ call }: { call: Call }) {
  return needsUnits(call) ? <Advised key={call.units.join()} call={call} /> : null;
}

function Advised({ call }: { call: Call }) {
  const { data, error } = useAdvice(call);
  const [all, setAll] = useState(false);
  // While the pointer is moving in on a button, the advice under it holds still.
  const [aim, setAim] = useState<{ advice?: Advice }>({});
  useEffect(() => {
    const timer = aim.advice && setTimeout(setAim, AIM_MS, {});
    return () => clearTimeout(timer);
  }, [aim]);

  const advice = aim.advice ?? data;
  if (!advice) {
    return (
      <Block title="Recommended">
        <p class="muted">{error ?? "Finding units…"}</p>
      </Block>
    );
  }
  const signs = advice.units.map((unit) => unit.call_sign);
  const dispatch = signs.length > 0 && may("dispatch") && (
    <Button kind="primary" line={`D ${call.number} ${signs.join(" ")}`}>
      Dispatch {signs.join(" + ")}
    </Button>
  );
  const others = {
    "Nearer, but passed over": advice.passed_over,
    "Next in line": advice.alternates,
  };
  const more = Object.values(others).reduce(
    (sum, units) => sum + Math.max(0, units.length - FEW),
    0,
  );
  return (
    <div onPointerMove={() => setAim({ advice })} onPointerLeave={() => setAim({})}>
      <Block title={advice.avl ? "Recommended, by AVL" : "Recommended"} actions={dispatch}>
        {!signs.length && <p>No unit fits the plan now. Send another, or let the call wait.</p>}
        <Lines call={call} units={advice.units} look="advised" />
        {Object.entries(others).map(
          ([title, units]) =>
            units.length > 0 && (
              <div key={title}>
                <h4>{title}</h4>
                <Lines call={call} units={all ? units : units.slice(0, FEW)} look="other" />
              </div>
            ),
        )}
        {more > 0 && (
          <button type="button" class="link" onClick={() => setAll(!all)}>
            {all ? "Show fewer" : `Show ${more} more`}
          </button>
        )}
      </Block>
    </div>
  );
}

function eta({ eta_seconds: seconds, position }: Ranked): string {
  if (seconds === null) return "no ETA";
  const about = position === "position" ? "" : "~";
  return seconds < 60 ? `${about}<1 min` : `${about}${Math.round(seconds / 60)} min`;
}

function Lines({ call, units, look }: { call: Call; units: Ranked[]; look: string }) {
  return (
    <ul class={`unit-lines ${look}`}>
      {units.map((unit) => (
        <li key={unit.call_sign}>
          <b>{unit.call_sign}</b>
          <span class="eta">{eta(unit)}</span>
          <span class="grow">{unit.reason}</span>
          {may("dispatch") && (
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
}
