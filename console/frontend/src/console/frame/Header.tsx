import { config, may, rows } from "../../client/board";
import { now, timeOfDay } from "../../client/clock";
import { currentAt, socketOpen, stale } from "../../client/feed";
import { slug } from "../../client/page";
import { position } from "../../client/requests";
import { soundBlocked } from "../../client/sounds";
import { FilterMenu } from "../lists/FilterMenu";
import { Button, Tag } from "../parts";
import { headerItems } from "../registry";
import { Guarded } from "./Guarded";
import { canRewind, rewinding, stopRewind } from "./Rewind";
import { SettingsMenu } from "./SettingsMenu";
import { TrafficMenu } from "./TrafficMenu";
import { mainWindowSounds, ownPanel } from "./windows";

export function Header() {
  const center = config.value?.center;
  const toggleRewind = () => {
    if (rewinding.value) stopRewind();
    else rewinding.value = true;
  };
  return (
    <header class={center?.is_practice ? "header practice" : "header"}>
      <h1>{center?.name}</h1>
      {center?.is_practice && (
        <Tag tone="practice">
          PRACTICE<span class="roomy"> · fictional calls</span>
        </Tag>
      )}
      {position.value && <span class="muted">{position.value}</span>}
      <div class="header-items grow">
        {!ownPanel && headerItems().map(({ id, View }) => <Guarded key={id} View={View} />)}
      </div>
      <Counts />
      <SoundWarning />
      <TrafficMenu />
      <FilterMenu />
      {canRewind() && (
        <Button kind="quiet" onClick={toggleRewind}>
          Rewind
        </Button>
      )}
      {may("review") && (
        <a class="button quiet" href={`/reports/${slug}`} target="_blank" rel="noopener">
          Reports
        </a>
      )}
      <SettingsMenu />
      <Link />
      <Clock />
    </header>
  );
}

function Counts() {
  const available = rows("units").filter((unit) => unit.available).length;
  const pending = rows("incidents").filter((call) => call.status === "pending").length;
  return (
    <span class="counts">
      <b>{available}</b> available · <b>{pending}</b> pending
    </span>
  );
}

function Link() {
  if (stale.value)
    return <span class="link-state down">Stale since {timeOfDay(currentAt.value)}</span>;
  if (socketOpen.value) return <span class="link-state">Live</span>;
  return (
    <span class="link-state slow" title="No socket: the board is asked for once a second">
      Live, polling
    </span>
  );
}

function SoundWarning() {
  // By the clock, because nothing announces that the main window has closed.
  const unheard = soundBlocked.value && now.value && !mainWindowSounds();
  return unheard ? (
    <Tag tone="warn">
      Sound is off<span class="roomy">: press any key</span>
    </Tag>
  ) : null;
}

function Clock() {
  return <time class="clock">{timeOfDay(now.value)}</time>;
}
