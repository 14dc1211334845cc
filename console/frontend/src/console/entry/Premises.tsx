/** What is known about a location, shown while it is still being typed. */
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { config, rows } from "../../client/board";
import { shortTime } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import type { Reply } from "../../client/types";
import { beatName } from "../../client/words";
import type { Candidate } from "../command/choices";
import { Button, CallLink, Tag, Typed } from "../parts";
import { Icon } from "../parts/Icon";
import type { Point } from "./drafts";

type Known = Reply<"premises">;
export type Brief = Known["duplicates"][number];

const PAUSE_MS = 200;
const LONGEST = 300;

/** Where the call being typed would be, for the map. */
export const pin = signal<Point | null>(null);

export function usePremises(
  location: string,
  type: string,
  point?: Point | null,
): Known | undefined {
  const query = { location: location.slice(0, LONGEST), type: type.slice(0, 20), ...point };
  const version = rows("incidents").length;
  const path = location.trim().length > 2 ? "premises" : null;
  const { data, current } = useFetched<Known>(path, { query, version, delay: PAUSE_MS });
  return current ? data : undefined;
}

export function Briefs({
  calls,
  action,
}: {
  calls: Brief[];
  action?: (call: Brief) => preact.ComponentChildren;
}) {
  return (
    <ul class="briefs">
      {calls.map((call) => (
        <li key={call.number}>
          <CallLink number={call.number} />
          <span class="grow" title={`${call.type_name} at ${call.location}`}>
            <b>{call.type}</b> {call.type_name}{" "}
            <span class="muted">
              {shortTime(call.received_at)} · {call.disposition ?? call.status}
            </span>
          </span>
          {action?.(call)}
        </li>
      ))}
    </ul>
  );
}

export function Hazards({ hazards }: { hazards: Known["hazards"] }) {
  return (
    <>
      {hazards.map(({ id, text, location, expires_at }) => (
        <p key={id} class="hazard-line">
          <Icon name="hazard" label="Hazard" /> <Typed>{text}</Typed>{" "}
          <span class="muted">
            #{id} at <bdi>{location}</bdi>
            {expires_at && `, until ${shortTime(expires_at)}`}
          </span>
        </p>
      ))}
    </>
  );
}

interface Props {
  location: string;
  type: string;
  point: Point | null;
  /** The form's own call, which is no duplicate of itself. */
  own?: string;
  onChoose: (candidate: Candidate) => void;
  onSameCall?: (call: Brief) => void;
}

export function Premises({ location, type, point, own, onChoose, onSameCall }: Props) {
  const known = usePremises(location, type, point);
  const path =
    location.trim().length > 2 && !point && config.value?.center.has_map ? "geocode" : null;
  const found = useFetched<Reply<"geocode">>(path, {
    query: { q: location.slice(0, LONGEST) },
    delay: PAUSE_MS,
  });
  const reading = found.current ? found.data : undefined;
  const { lat, lon } = point ?? reading?.candidates[0] ?? {};

  useEffect(() => {
    pin.value = lat === undefined || lon === undefined || own ? null : { lat, lon };
    return () => {
      pin.value = null;
    };
  }, [lat, lon, own]);

  if (!known) return <div class="premises" />;
  const duplicates = known.duplicates.filter(({ number }) => number !== own);
  const same = (call: Brief) =>
    call.status !== "closed" &&
    onSameCall && <Button onClick={() => onSameCall(call)}>Same call</Button>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: so that the keyboard can scroll it
    <div class="premises" tabIndex={0} role="status" aria-label="About this location">
      <Hazards hazards={known.hazards} />
      <p>
        {known.verified ? <Tag tone="ok">Verified</Tag> : <Tag tone="warn">Not verified</Tag>}{" "}
        <Typed>
          {known.verified ? known.location : (reading?.problem ?? "It can be sent as typed.")}
        </Typed>
        {known.verified && known.beat && <span class="muted"> · {beatName(known.beat)}</span>}
        {known.false_alarms !== null && <span> · {known.false_alarms} false alarms in a year</span>}
      </p>
      {!known.verified && (
        <div class="cluster">
          {reading?.candidates.slice(0, 5).map((candidate) => (
            <Button key={`${candidate.label}${candidate.lat}`} onClick={() => onChoose(candidate)}>
              {candidate.label}
              {candidate.beat && <span class="muted"> {beatName(candidate.beat)}</span>}
            </Button>
          ))}
        </div>
      )}
      {duplicates.length > 0 && <h3 class="warn">Possible duplicates</h3>}
      <Briefs calls={duplicates.slice(0, 3)} action={same} />
      {known.earlier_calls.length > 0 && <h3>Earlier calls here</h3>}
      <Briefs calls={known.earlier_calls.slice(0, 3)} />
    </div>
  );
}
