/** Walks a newcomer to a practice center through one call. It follows the call's real state. */
import { effect } from "@preact/signals";
import { config, liveRows, may, seq } from "../../client/board";
import { useFetched } from "../../client/fetched";
import { ownKey } from "../../client/page";
import { stored } from "../../client/stored";
import type { Reply } from "../../client/types";
import { unitWord } from "../command/menus";
import { shortNumber } from "../lists/cells";
import { Button } from "../parts";
import { notice, typeLine } from "../sending";

const progress = stored(ownKey("guide"), { done: false, number: "", seq: 0 });

export function restartGuide(): void {
  notice.value = null;
  progress.value = { done: false, number: "", seq: 0 };
}

effect(() => {
  const { incident, data, seq = 0 } = notice.value?.outcome ?? {};
  const { done, number } = progress.peek();
  const entered = incident && data && "verified" in data;
  if (entered && !done && !number) progress.value = { done, number: incident, seq };
});

export function Guide() {
  return config.value?.center.is_practice && may("dispatch") && !progress.value.done ? (
    <Steps />
  ) : null;
}

/** Somewhere real in this town: the address nearest to one of its units. */
function useSampleAddress(): string {
  const { lat, lon } = useFetched<Reply<"positions">>("positions").data?.positions[0] ?? {};
  const { data } = useFetched<Reply<"geocode/reverse">>(lat ? "geocode/reverse" : null, {
    query: { lat, lon },
  });
  return data?.candidates[0]?.label ?? "100 Main St";
}

function step(address: string): [count: number, text: string, line?: string] {
  const {
    incident_types: types = [],
    clearance_codes: codes = [],
    priorities = [],
  } = config.value ?? {};
  const call = liveRows("incidents").find(({ number }) => number === progress.value.number);
  const unit = liveRows("units").find(({ call_sign }) => call_sign === call?.primary);
  if (!progress.value.number || seq.value < progress.value.seq) {
    const urgent = priorities.filter((each) => each.urgent).map(({ level }) => level);
    const plain = types.filter(
      (each) =>
        !each.purpose && !each.alarm && !each.outside_request && urgent.includes(each.priority),
    );
    const type =
      plain.find(({ description }) => /disturb|fight/i.test(description)) ?? plain[0] ?? types[0];
    return [
      1,
      "A caller reports a fight. Enter it: NEW, a type, a location, then what is happening.",
      `NEW ${type?.code} ${address}; two men fighting`,
    ];
  }
  if (!call) return [5, "That is a whole call. Press ? for every command, or right-click any row."];
  if (!unit)
    return [
      2,
      "The call is pending, and the recommended units are below. Send them.",
      `D ${shortNumber(call.number)}`,
    ];
  if (unit.status !== "on_scene") {
    return [
      3,
      `${unit.call_sign} is on the way: watch the map. When it radios that it is there, mark it on scene.`,
      `OS ${unit.call_sign}`,
    ];
  }
  const code = codes.find((each) => !each.purpose)?.code;
  const others = call.units.length > 1;
  return [
    4,
    others
      ? "It is over. Close the call with a clearance code, and its units are free."
      : "It is over. Clear the unit with a code, and the call closes.",
    `CL ${others ? shortNumber(call.number) : unitWord(unit.call_sign)} ${code}`,
  ];
}

function Steps() {
  const [count, text, line] = step(useSampleAddress());
  const finish = () => {
    progress.value = { ...progress.value, done: true };
  };
  return (
    <section class="pane guide" aria-label="Guide">
      <div class="cluster">
        <h2 class="grow">Your first call · {line ? `step ${count} of 4` : "done"}</h2>
        <Button kind={line ? "quiet" : "primary"} onClick={finish}>
          {line ? "Skip" : "Finish"}
        </Button>
      </div>
      <p>
        {text} {line && <span class="muted">Type or click this line, then press Enter.</span>}
      </p>
      {line && (
        <div>
          <Button label={`Type ${line}`} onClick={() => typeLine(line)}>
            <code>{line}</code>
          </Button>
        </div>
      )}
    </section>
  );
}
