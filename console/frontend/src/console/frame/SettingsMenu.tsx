import { effect } from "@preact/signals";
import { config } from "../../client/board";
import { slug } from "../../client/page";
import { csrfToken, position } from "../../client/requests";
import { play, type Sound, volume } from "../../client/sounds";
import { stored } from "../../client/stored";
import { theme } from "../../client/theme";
import { Button, Field } from "../parts";
import { Dropdown } from "../parts/Dropdown";
import { restartGuide } from "./Guide";
import { leaveConsole } from "./offline";
import { chosenView, VIEWS, type View, view } from "./view";

const SAMPLES: [Sound, string][] = [
  ["urgent", "Urgent call"],
  ["timer", "Timer"],
  ["emergency", "Emergency"],
];

// A position's name belongs to the desk, whoever sits at it.
const positionName = stored(`${slug}:position`, "");
effect(() => {
  position.value = positionName.value.trim();
});

export function SettingsMenu() {
  return (
    <Dropdown label={config.value?.me.name ?? "Settings"}>
      <Field label="Position, kept in the history">
        <input
          value={positionName.value}
          maxLength={40}
          placeholder="Such as Radio 1"
          onInput={(event) => {
            positionName.value = event.currentTarget.value;
          }}
        />
      </Field>
      <Field label="View">
        <select
          value={view.value}
          onChange={(event) => {
            chosenView.value = event.currentTarget.value as View;
          }}
        >
          {Object.entries(VIEWS).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </Field>
      <Field label="Theme">
        <select
          value={theme.value}
          onChange={(event) => {
            theme.value = event.currentTarget.value as "dark" | "light";
          }}
        >
          <option value="dark">Dark</option>
          <option value="light">Light</option>
        </select>
      </Field>
      <Field label="Volume">
        <input
          type="range"
          min={0.1}
          max={1}
          step={0.1}
          value={volume.value}
          onInput={(event) => {
            volume.value = event.currentTarget.valueAsNumber;
          }}
        />
      </Field>
      <div class="cluster">
        {SAMPLES.map(([sound, name]) => (
          <Button key={sound} label={`Hear the ${name} sound`} onClick={() => play(sound)}>
            ♪ {name}
          </Button>
        ))}
      </div>
      <hr />
      <form class="cluster" method="post" action="/accounts/logout/" onSubmit={leaveConsole}>
        <input type="hidden" name="csrfmiddlewaretoken" value={csrfToken()} />
        <Button onClick={() => print()}>Print the board</Button>
        {config.value?.center.is_practice && <Button onClick={restartGuide}>Guide</Button>}
        <a class="button" href="/">
          Home
        </a>
        <button type="submit">Sign out</button>
      </form>
    </Dropdown>
  );
}
