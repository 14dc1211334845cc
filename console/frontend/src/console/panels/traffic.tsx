/** Pause, speed and the simulated partner, in a practice center's header. */
import { config, liveRows, may } from "../../client/board";
import { addHeaderItem } from "../registry";
import { send } from "../sending";

const SPEEDS = [1, 2, 5, 10, 20];

function Traffic() {
  const { running = false, speed = 1, partner = true } = liveRows("traffic")[0] ?? {};
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  return (
    <span class="traffic">
      <button type="button" onClick={() => send("traffic", { running: !running })}>
        {running ? "Pause traffic" : "Start traffic"}
      </button>
      <select
        aria-label="Traffic speed"
        value={speed}
        onChange={({ currentTarget }) => send("traffic", { speed: Number(currentTarget.value) })}
      >
        {speeds.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
      <label title="A simulated dispatcher takes the simulated calls that you leave waiting">
        <input
          type="checkbox"
          checked={partner}
          onChange={() => send("traffic", { partner: !partner })}
        />{" "}
        Partner
      </label>
    </span>
  );
}

addHeaderItem({
  id: "traffic",
  order: 80,
  View: Traffic,
  when: () => Boolean(config.value?.center.is_practice) && may("steer_traffic"),
});
