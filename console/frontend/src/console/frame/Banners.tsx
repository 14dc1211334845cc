import { duration, now, timeOfDay } from "../../client/clock";
import { currentAt, stale, sweepLag, sweepLate } from "../../client/feed";
import { signedOut } from "../../client/requests";
import { Banner, Button } from "../parts";
import { banners } from "../registry";
import { Guarded } from "./Guarded";
import { Rewind } from "./Rewind";

export function Banners() {
  return (
    <section class="banners" aria-label="Alerts">
      {stale.value && <Stale />}
      {sweepLate.value && <SweepLate />}
      {banners().map(({ id, View }) => (
        <Guarded key={id} View={View} />
      ))}
      <Rewind />
    </section>
  );
}

function Stale() {
  const signIn = `/accounts/login/?next=${encodeURIComponent(location.pathname)}`;
  return (
    <div class="banner stale-banner" role="alert">
      <b>NOT LIVE since {timeOfDay(currentAt.value)}</b>
      <span class="grow">
        {signedOut.value
          ? "You are signed out. Your drafts are kept."
          : "The server is not answering. Work from this board on paper; lines you type are kept with their times."}
      </span>
      <Outage />
      {signedOut.value && (
        <a class="button" href={signIn}>
          Sign in
        </a>
      )}
      <Button onClick={() => print()}>Print the board</Button>
    </div>
  );
}

function Outage() {
  return <b aria-hidden="true">{duration(now.value - currentAt.value)}</b>;
}

function SweepLate() {
  const lag = sweepLag.value;
  return (
    <Banner tone="danger">
      <b>THE SERVER'S TIMER CHECK IS LATE</b>
      <span class="grow">
        This screen still counts and sounds timers, but welfare checks may come late. Call your
        administrator.
      </span>
      {lag !== null && <span aria-hidden="true">Last check {duration(lag * 1000)} ago</span>}
    </Banner>
  );
}
