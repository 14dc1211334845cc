/** The device's own GPS. Fixes taken without signal are kept, and sent together later. */
import { computed, signal } from "@preact/signals";
import { config } from "../client/board";
import { serverNow } from "../client/clock";
import { ownKey } from "../client/page";
import { Problem, post } from "../client/requests";
import { stored } from "../client/stored";
import { ownUnit } from "./unit";

const MOST_KEPT = 1000;
const FRESH_MS = 60_000;

interface Fix {
  lat: number;
  lon: number;
  at: string;
  accuracy: number;
  speed: number | null;
  heading: number | null;
}

/** Null until chosen. A practice center starts with it off: the town is not where the device is. */
export const gpsChoice = stored<boolean | null>(ownKey("gps"), null);
export const gpsOn = computed(() => gpsChoice.value ?? !config.value?.center.is_practice);
export const gpsFault = signal("");

const kept = stored<{ unit?: number; fixes: Fix[] }>(ownKey("fixes"), { fixes: [] });
let latest: Fix | undefined;
let askedAt = 0;
let sending = false;

export function startGps(): void {
  setInterval(() => {
    const unit = ownUnit.peek();
    const seconds = unit?.avl_seconds ?? config.peek()?.policy.avl_seconds ?? 10;
    if (!unit || !gpsOn.peek() || Date.now() - askedAt < seconds * 1000) return;
    askedAt = Date.now();
    const options = { enableHighAccuracy: true, maximumAge: 1000, timeout: seconds * 1000 };
    navigator.geolocation.getCurrentPosition(take, explain, options);
  }, 250);
}

/** Where the device is, if it knows. */
export function here(): { lat: number; lon: number } | undefined {
  if (!latest || !gpsOn.peek() || serverNow() - Date.parse(latest.at) > FRESH_MS) return undefined;
  return { lat: latest.lat, lon: latest.lon };
}

function take({ coords, timestamp }: GeolocationPosition): void {
  const age = Math.max(0, Date.now() - timestamp);
  latest = {
    lat: coords.latitude,
    lon: coords.longitude,
    // Some receivers stamp with their own clock, so a large age is not believed.
    at: new Date(serverNow() - (age < FRESH_MS ? age : 0)).toISOString(),
    accuracy: coords.accuracy,
    speed: coords.speed,
    heading: Number.isFinite(coords.heading) ? coords.heading : null,
  };
  const unit = ownUnit.peek()?.id;
  const earlier = kept.peek().unit === unit ? kept.peek().fixes.slice(1 - MOST_KEPT) : [];
  kept.value = { unit, fixes: [...earlier, latest] };
  gpsFault.value = "";
  void send();
}

function explain(error: GeolocationPositionError): void {
  if (!isSecureContext) gpsFault.value = "GPS needs HTTPS";
  else gpsFault.value = error.code === error.PERMISSION_DENIED ? "GPS blocked" : "No GPS fix";
}

async function send(): Promise<void> {
  const { unit, fixes } = kept.peek();
  const sign = ownUnit.peek()?.call_sign;
  if (sending || !sign) return;
  sending = true;
  try {
    const path = `units/${encodeURIComponent(sign)}/positions`;
    const { accepted } = await post<{ accepted: number }>(path, fixes, { retry: false });
    if (!accepted) gpsFault.value = "GPS not accepted";
  } catch (error) {
    if (!(error instanceof Problem && error.status === 400)) return;
    gpsFault.value = "GPS not accepted";
  } finally {
    sending = false;
  }
  kept.value = { unit, fixes: kept.peek().fixes.filter((fix) => !fixes.includes(fix)) };
}
