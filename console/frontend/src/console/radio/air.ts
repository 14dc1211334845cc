/** Who is on which channel. One copy is kept current for the header and the panel. */
import { computed, effect, signal } from "@preact/signals";
import { config, liveRows } from "../../client/board";
import { now } from "../../client/clock";
import { stale } from "../../client/feed";
import { get } from "../../client/requests";
import type { Reply } from "../../client/types";

export type Nets = Reply<"nets">;
export type Channel = Nets["channels"][number];

export const nets = signal<Nets | null>(null);

const RETRY_MS = 3000;
const retries = signal(0);

/** The plan changes by the clock, so the picture is out of date from then without any event. */
const changedOver = computed(() => {
  const at = nets.value?.changes_at;
  return at && now.value > Date.parse(at) ? now.value : 0;
});

const inputs = computed(() =>
  JSON.stringify([
    config.value?.config_version,
    liveRows("restrictions"),
    liveRows("net_state"),
    liveRows("channel_posts"),
    liveRows("checklist_runs").map((run) => run.moved_to),
    changedOver.value,
    stale.value,
    retries.value,
  ]),
);

effect(() => {
  if (!inputs.value || !config.peek()) return;
  const abort = new AbortController();
  let timer: number | undefined;
  get<Nets>("nets", undefined, abort.signal).then(
    (picture) => {
      if (!abort.signal.aborted) nets.value = picture;
    },
    () => {
      if (!abort.signal.aborted) timer = setTimeout(() => retries.value++, RETRY_MS);
    },
  );
  return () => {
    abort.abort();
    clearTimeout(timer);
  };
});

export const netNames = (): string[] => [...new Set(nets.value?.homes.map((home) => home.channel))];

/** The usual nets of an agency's units or calls in these beats, whatever is closed now. */
export function netOf(agencyId: number, beats: string[]): string[] {
  const homes = nets.value?.homes.filter((home) => (home.agency_id ?? agencyId) === agencyId);
  return (beats.length ? beats : [""]).flatMap(
    (beat) => homes?.find((home) => !home.beat || home.beat === beat)?.channel ?? [],
  );
}
