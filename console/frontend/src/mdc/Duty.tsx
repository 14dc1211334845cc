/** Logging on, and the settings that go with a tour of duty. */
import { useSignal } from "@preact/signals";
import { config, liveRows } from "../client/board";
import { timeOfDay } from "../client/clock";
import { expectSeq, leave, stale } from "../client/feed";
import { ownKey } from "../client/page";
import { csrfToken, post, reasonOf } from "../client/requests";
import { play } from "../client/sounds";
import { stored } from "../client/stored";
import { theme } from "../client/theme";
import { keptDetail } from "./CurrentCall";
import { gpsChoice, gpsOn } from "./gps";
import { opensOffline } from "./install";
import { act, unsent } from "./outbox";
import { Entry, Fields, Tap } from "./parts";
import { open } from "./screen";
import { ownUnit, refreshMe, standing, unitPath } from "./unit";

const lastSign = stored(ownKey("sign"), "");

function SignOut() {
  const forget = () => {
    leave();
    keptDetail.value = null;
    void window.caches?.delete("watchboard-mdc");
  };
  return (
    <form method="post" action="/accounts/logout/" onSubmit={forget}>
      <input type="hidden" name="csrfmiddlewaretoken" value={csrfToken()} />
      <button type="submit" disabled={unsent.value.length > 0 || stale.value}>
        Sign out
      </button>
    </form>
  );
}

export function LogOn() {
  const vehicle = useSignal("");
  const fault = useSignal("");
  const { center, me } = config.value ?? {};
  const simulated = liveRows("units").filter((u) => u.available && !u.mdc_at && u.beats.length);
  // Not queued: until the server agrees, there is no unit to act as.
  const logOn = async (sign: string) => {
    try {
      const path = `units/${encodeURIComponent(sign.trim())}/log-on`;
      expectSeq((await post(path, { mdc: true, vehicle: vehicle.value })).seq);
      await refreshMe();
      open("call");
    } catch (error) {
      fault.value = reasonOf(error);
      play("refused");
    }
  };
  return (
    <div class="page log-on">
      <h2>Log on</h2>
      <p class="muted typed">
        {me?.name} at {center?.name}
      </p>
      <Fields onSend={() => logOn(lastSign.value)}>
        <Entry label="Call sign" value={lastSign} max={20} kind="code" required />
        <Entry label="Vehicle, if not on the roster" value={vehicle} max={20} kind="code" />
        <button type="submit" class="primary">
          Log on
        </button>
      </Fields>
      {fault.value && (
        <p class="hazard typed" role="alert">
          {fault.value}
        </p>
      )}
      {center?.is_practice && simulated.length > 0 && (
        <>
          <h3>Or take over a practice unit</h3>
          <div class="choices">
            {simulated.slice(0, 12).map(({ id, call_sign }) => (
              <Tap key={id} on={() => logOn(call_sign)}>
                {call_sign}
              </Tap>
            ))}
          </div>
        </>
      )}
      <SignOut />
    </div>
  );
}

export function More() {
  const own = ownUnit.value;
  const night = theme.value === "dark";
  const logOff = () => act("Log off", `units/${encodeURIComponent(own?.call_sign ?? "")}/log-off`);
  return (
    <div class="page">
      <h2 class="typed">{own?.officer}</h2>
      <p class="muted typed">
        {[config.value?.center.name, own?.role, own?.beats.join(", "), own?.vehicle, own?.notes]
          .filter(Boolean)
          .join(" · ")}
      </p>
      <div class="choices">
        <Tap pressed={night} on={() => (theme.value = night ? "light" : "dark")}>
          Night theme
        </Tap>
        <Tap pressed={gpsOn.value} on={() => (gpsChoice.value = !gpsOn.value)}>
          Send this device's GPS
        </Tap>
        <Tap on={() => play("urgent")}>Test the sound</Tap>
        {own?.teamed_with && <Tap on={() => act("Split", unitPath("split"))}>Split the team</Tap>}
        <Tap disabled={standing.value.call !== null} on={logOff}>
          Log off
        </Tap>
        <SignOut />
      </div>
      <p class="muted">
        {opensOffline.value
          ? "This page opens without signal. Your browser's menu can install it as an app."
          : "This page will not open without signal: that needs HTTPS and one full load."}
      </p>
      {unsent.value.length > 0 && (
        <>
          <h2>Unsent</h2>
          <ol class="notes">
            {unsent.value.map((item) => (
              <li key={item.key}>
                <span class="muted">{timeOfDay(item.at)}</span>
                <p class="typed">{[item.label, item.body.text ?? item.body.note].join(" ")}</p>
              </li>
            ))}
          </ol>
        </>
      )}
    </div>
  );
}
