import { config, past } from "../../client/board";
import { shortTime } from "../../client/clock";
import type { Call } from "../../client/types";
import { Briefs, Hazards } from "../entry/Premises";
import { Block, CallLink, Typed } from "../parts";
import { Icon } from "../parts/Icon";
import { isNote } from "./History";
import type { Detail } from "./SelectedCall";

const LATEST_NOTES = 2;

/** Hazards come first, and then what the caller said. */
export function Cautions({ call, detail }: { call: Call; detail?: Detail }) {
  const hazardous = call.hazard_count > 0 || detail?.hazards.length || detail?.safety_information;
  return (
    <>
      {hazardous ? (
        <Block title="Hazards" tone="danger">
          {detail ? (
            <Hazards hazards={detail.hazards} />
          ) : (
            <p>This address has a premise hazard.</p>
          )}
          {detail?.safety_information && (
            <p class="hazard-line">
              <Icon name="hazard" label="Officer safety" />{" "}
              <Typed>{detail.safety_information}</Typed>
            </p>
          )}
        </Block>
      ) : null}
      {detail && <Story detail={detail} />}
    </>
  );
}

/** The latest notes stand with the narrative, since the history can be a scroll away. */
function Story({ detail }: { detail: Detail }) {
  const notes = past.value ? [] : detail.history.filter((line) => isNote(line) && !line.struck);
  if (!detail.narrative && !notes.length) return null;
  return (
    <div class="narrative">
      <p class="typed">{detail.narrative}</p>
      {notes.slice(-LATEST_NOTES).map(({ seq, at, text }) => (
        <p key={seq} class="latest">
          <time class="muted">{shortTime(at)}</time> <Typed>{text}</Typed>
        </p>
      ))}
    </div>
  );
}

export function Details({ detail }: { detail: Detail }) {
  const center = config.value;
  const source = center?.sources.find(({ code }) => code === detail.source)?.name;
  const agency =
    center?.agencies.length === 1
      ? ""
      : center?.agencies.find(({ id }) => id === detail.agency_id)?.name;
  const facts: [string, string | number | null | undefined][] = [
    ...detail.callers.map(({ name, phone, address }): [string, string] => [
      "Caller",
      [name, phone, address].filter(Boolean).join(" · "),
    ]),
    ["Received", [shortTime(detail.received_at), source, agency].filter(Boolean).join(" · ")],
    ["Happened", detail.minutes_ago ? `${detail.minutes_ago} minutes before` : null],
    ["Meet at", detail.contact_location],
    ["Plate", detail.plate],
    ["Asked by", [detail.requesting_agency, detail.special_unit].filter(Boolean).join(" · ")],
    ["Scheduled", detail.scheduled_for && shortTime(detail.scheduled_for)],
    ["Call back", detail.callback_window],
    ["False alarms", detail.false_alarms === null ? null : `${detail.false_alarms} in a year`],
    ...Object.entries(detail.answers),
    ["Disposition", detail.disposition && `${detail.disposition} ${detail.disposition_name}`],
    ["Given to", detail.transferred_to],
  ];
  return (
    <>
      <dl class="facts block">
        {facts
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <div key={`${name}${value}`}>
              <dt>{name}</dt>
              <dd>
                <Typed>{value}</Typed>
              </dd>
            </div>
          ))}
        {detail.merged_into && (
          <div>
            <dt>Merged into</dt>
            <dd>
              <CallLink number={detail.merged_into} />
            </dd>
          </div>
        )}
      </dl>
      {detail.links.length > 0 && (
        <Block title="Linked calls">
          <Briefs calls={detail.links} />
        </Block>
      )}
      {detail.earlier_calls.length > 0 && (
        <details class="block">
          <summary>Earlier calls here ({detail.earlier_calls.length})</summary>
          <Briefs calls={detail.earlier_calls} />
        </details>
      )}
    </>
  );
}
