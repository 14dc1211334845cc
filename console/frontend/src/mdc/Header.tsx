import { config, liveRows } from "../client/board";
import { now, shortTime, timeOfDay } from "../client/clock";
import { currentAt, stale } from "../client/feed";
import { slug } from "../client/page";
import { signedOut } from "../client/requests";
import { soundBlocked } from "../client/sounds";
import { EmergencyBanners, EmergencyButton } from "./Emergency";
import { gpsFault, gpsOn } from "./gps";
import { forget, type Item, refused, retry, storageFailed, unsent } from "./outbox";
import { Since, Tap } from "./parts";
import { form, open, tab } from "./screen";
import { call, ownUnit, sign, standing, statusName, unit } from "./unit";

const SLOW_MS = 2000;

function Clock() {
  return <time class="clock wide-only">{timeOfDay(now.value)}</time>;
}

export function Header() {
  const { status, since } = standing.value;
  const teamed = ownUnit.value?.teamed_with ? ` + ${ownUnit.value.call_sign}` : "";
  return (
    <header class="top">
      <h1>{sign.value ? `${sign.value}${teamed}` : "MDC"}</h1>
      <div class="state">
        {unit.value && (
          <p class="status">
            <output aria-label="Status">{statusName(status)}</output> <Since at={since} />
          </p>
        )}
        <p class="tags">
          {config.value?.center.is_practice && <span class="tag practice">Practice</span>}
          <span class={`tag ${stale.value ? "warn" : "ok"}`}>
            {stale.value ? "No signal" : "Live"}
          </span>
          {unit.value?.code_4 && <span class="tag ok">Code 4</span>}
          {gpsOn.value && gpsFault.value && <span class="tag warn">{gpsFault.value}</span>}
          {soundBlocked.value && <span class="tag warn">Tap for sound</span>}
        </p>
      </div>
      <Clock />
      <EmergencyButton />
    </header>
  );
}

function Signal() {
  const waiting = unsent.value;
  const slow = waiting.some((item) => now.value - Date.parse(item.at) > SLOW_MS);
  if (!stale.value && !slow) return null;
  const since = currentAt.value ? ` since ${shortTime(currentAt.value)}` : "";
  return (
    <p class="banner warn" role="status">
      <strong>{stale.value ? `No signal${since}.` : "Sending."}</strong>{" "}
      <span>
        {waiting.length
          ? `${waiting.length} unsent: ${waiting.map((item) => item.label).join(", ")}.`
          : "What you do is kept, and sent later."}
        {storageFailed.value && " This device cannot store them: do not close the page."}
      </span>
    </p>
  );
}

function Refusal({ item }: { item: Item }) {
  const words = item.body.text ?? item.body.note;
  return (
    <div class="banner refused" role="alert">
      <p class="typed">
        <strong>{item.label} was not accepted.</strong> {item.refusal}
        {words ? ` You wrote: ${words}` : ""}
      </p>
      <Tap on={() => retry(item)}>Retry</Tap>
      <Tap on={() => forget(({ key }) => key === item.key)}>Dismiss</Tap>
    </div>
  );
}

export function Banners() {
  const working = call.value;
  const fresh = working && !["en_route", "on_scene"].includes(standing.value.status);
  const elsewhere = tab.value !== "call" || form.value;
  const hit = liveRows("checks").find(({ stage }) => ["withheld", "escalated"].includes(stage));
  return (
    <section class="banners" aria-label="Alerts">
      <EmergencyBanners />
      {signedOut.value && (
        <div class="banner refused" role="alert">
          <p>You were signed out. Anything unsent is kept.</p>
          <a class="button" href={`/accounts/login/?next=/mdc/${slug}`}>
            Sign in
          </a>
        </div>
      )}
      <Signal />
      {refused.value.map((item) => (
        <Refusal key={item.key} item={item} />
      ))}
      {fresh && elsewhere && (
        <div class="banner notice">
          <p class="typed">
            <strong>Your call: {working.type_name}</strong> {working.location}
          </p>
          <Tap on={() => open("call")}>Show</Tap>
        </div>
      )}
      {hit && hit.unit === sign.value && tab.value !== "checks" && (
        // A driver at the window may be able to read this, so it does not say what came back.
        <div class="banner warn" role="alert">
          <p>
            <strong>A return is waiting.</strong> Open it when you are clear to copy.
          </p>
          <Tap on={() => open("checks")}>Open</Tap>
        </div>
      )}
      {liveRows("restrictions").map((row) => (
        <p class="banner warn" key={row.id}>
          <strong>{row.name}</strong> <span>on {row.channel}: emergency traffic only.</span>
        </p>
      ))}
      {liveRows("checklist_runs")
        .filter((run) => run.outage)
        .map((run) => (
          <p class="banner warn" key={run.id}>
            <strong>{run.name}.</strong>{" "}
            <span>
              {run.moved_to && `Use ${run.moved_to}. `}
              {run.failsoft && "Radio emergency buttons do not work."}
            </span>
          </p>
        ))}
    </section>
  );
}
