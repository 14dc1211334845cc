/** Pause, speed and the simulated partner, in a practice center's header. */
import { config, liveRows, may } from "../../client/board";
import { Button, Field } from "../parts";
import { Dropdown } from "../parts/Dropdown";
import { send } from "../sending";

const SPEEDS = [1, 2, 5, 10, 20];

export function TrafficMenu() {
  if (!config.value?.center.is_practice || !may("steer_traffic")) return null;
  const { running = false, speed = 1, partner = true } = liveRows("traffic")[0] ?? {};
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  return (
    <Dropdown label={running ? `Traffic ${speed}×` : "Traffic paused"}>
      <Button kind="primary" onClick={() => send("traffic", { running: !running })}>
        {running ? "Pause traffic" : "Start traffic"}
      </Button>
      <Field label="Speed of callers and cars. Timers keep real time.">
        <select
          value={speed}
          onChange={({ currentTarget }) => send("traffic", { speed: Number(currentTarget.value) })}
        >
          {speeds.map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
        </select>
      </Field>
      <div class="checks">
        <label>
          <input
            type="checkbox"
            checked={partner}
            onChange={() => send("traffic", { partner: !partner })}
          />
          A partner takes the simulated calls that you leave
        </label>
      </div>
    </Dropdown>
  );
}
