import { computed, useSignal } from "@preact/signals";
import { liveRows } from "../client/board";
import { shortTime } from "../client/clock";
import type { Row } from "../client/types";
import { act, items } from "./outbox";
import { Empty, Entry, Tap } from "./parts";
import { isMine, ownUnit } from "./unit";

const seenPath = (bolo: Row<"bolos">) => `bolos/${bolo.id}/acknowledge`;

export const unseenBolos = computed(() =>
  liveRows("bolos").filter(
    (bolo) =>
      bolo.wants_acknowledgment &&
      !bolo.acknowledged_by.some(isMine) &&
      !items.value.some((item) => item.path === seenPath(bolo)),
  ),
);

const lines = (bolo: Row<"bolos">): string[] =>
  [bolo.plate, bolo.vehicle, bolo.person, bolo.last_seen, bolo.details].filter(Boolean);

export function Bolos() {
  const sought = useSignal("");
  const words = sought.value.toUpperCase().split(/\s+/);
  const shown = liveRows("bolos").filter((bolo) => {
    const text = [bolo.summary, ...lines(bolo)].join(" ").toUpperCase();
    return words.every((word) => text.includes(word));
  });
  const seen = (bolo: Row<"bolos">) =>
    act("BOLO seen", seenPath(bolo), { unit: ownUnit.value?.call_sign });
  return (
    <div class="page">
      <Entry label="Find a BOLO" value={sought} max={60} hint="Plate, name or any word" />
      {!shown.length && <Empty>No BOLO in force{sought.value && " matches"}.</Empty>}
      <ul class="cards">
        {shown.toReversed().map((bolo) => (
          <li key={bolo.id} class={`card ${unseenBolos.value.includes(bolo) ? "fresh" : ""}`}>
            <div>
              <p class="tags">
                <span class="tag">{bolo.kind}</span>
                {bolo.armed && <span class="tag danger">Armed</span>}
                {bolo.felony && <span class="tag danger">Felony</span>}
                {bolo.off_air && <span class="tag warn">Do not voice</span>}
                <span class="muted">Until {shortTime(bolo.expires_at)}</span>
              </p>
              <p class="typed">
                <strong>{bolo.summary}</strong>
              </p>
              <p class="typed">{lines(bolo).join(" · ")}</p>
            </div>
            {unseenBolos.value.includes(bolo) && (
              <Tap look="primary" on={() => seen(bolo)}>
                Seen
              </Tap>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
