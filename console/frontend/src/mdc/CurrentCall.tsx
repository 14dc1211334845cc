import { useEffect } from "preact/hooks";
import { config, liveRows } from "../client/board";
import { duration, now } from "../client/clock";
import { useFetched } from "../client/fetched";
import { ownKey } from "../client/page";
import { stored } from "../client/stored";
import type { Call } from "../client/types";
import { BoardMap } from "../map/BoardMap";
import { CallHeading, Dangers, type Detail, Story } from "./CallFacts";
import { act } from "./outbox";
import { Tap } from "./parts";
import { form, open } from "./screen";
import {
  actOnCall,
  call,
  callVersion,
  isMine,
  sign,
  standing,
  statusName,
  unit,
  unitPath,
} from "./unit";

const CHECK_MINUTES = 10;
const UNANSWERED = ["alerted", "dispatched"];

export const keptDetail = stored<Detail | null>(ownKey("call"), null);

/** Always mounted, so that a call's words are on the device before the signal goes. */
export function KeepCall() {
  const number = unit.value?.incident;
  const path = number ? `incidents/${encodeURIComponent(number)}` : null;
  const { data } = useFetched<Detail>(path, { version: callVersion.value });
  useEffect(() => {
    if (data || (unit.peek() && !number)) keptDetail.value = data ?? null;
  }, [data, number]);
  return null;
}

function NextCheck() {
  const due = unit.value?.due_at;
  if (!due || standing.value.unsent) return null;
  const left = Date.parse(due) - now.value;
  return (
    <span class={`tag ${left > 0 ? "" : "danger"}`}>
      {left > 0 ? `Status check in ${duration(left)}` : `Status check overdue ${duration(-left)}`}
    </span>
  );
}

function OnCall({ working }: { working: Call }) {
  const detail = keptDetail.value?.number === working.number ? keptDetail.value : undefined;
  const own = detail?.assignments.findLast((each) => isMine(each.call_sign));
  const { status } = standing.value;
  const unanswered = UNANSWERED.includes(status) && !own?.acknowledged_at;
  const checkMe = () =>
    act(`Check in ${CHECK_MINUTES}`, unitPath("timer"), { minutes: CHECK_MINUTES });
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div class="reading" tabIndex={0}>
        <CallHeading call={working} detail={detail} />
        <Dangers call={working} detail={detail} />
        <Story call={working} detail={detail} />
        <p class="tags">
          <span class="tag">{isMine(working.primary) ? "You are primary" : "You are cover"}</span>
          <NextCheck />
        </p>
      </div>
      <div class="quick">
        {unanswered ? (
          <Tap on={() => actOnCall("Acknowledge", "acknowledge")}>Acknowledge</Tap>
        ) : (
          <Tap
            disabled={status !== "on_scene" || unit.value?.code_4}
            on={() => act("Code 4", unitPath("code-4"))}
          >
            Code 4
          </Tap>
        )}
        <Tap on={checkMe}>Check in {CHECK_MINUTES}</Tap>
        <Tap on={() => (form.value = "note")}>Note</Tap>
        <Tap on={() => (form.value = "request")}>Request</Tap>
      </div>
    </>
  );
}

function NoCall() {
  const { status, call: number, unsent } = standing.value;
  const pending = liveRows("incidents").filter((each) => each.status === "pending");
  const held = pending.filter((each) => isMine(each.held_for)).length;
  const asked = liveRows("prompts").find((p) => p.kind.endsWith("break_request") && isMine(p.unit));
  if (number !== null) {
    return (
      <div class="reading idle">
        <h2>{unsent?.label ?? number}</h2>
        <p class="where typed">{[unsent?.body.plate, unsent?.body.location].join(" ")}</p>
        {unsent && !unsent.seq && (
          <p class="hazard">Dispatch does not know where you are yet. Say it on the radio.</p>
        )}
      </div>
    );
  }
  return (
    <div class="reading idle">
      <h2>{statusName(status)}</h2>
      <p class="muted typed">{unit.value?.location || "You have no call. One will show here."}</p>
      {asked && <p class="tag accent">Break requested; waiting for the {asked.owner}</p>}
      <NextCheck />
      {pending.length > 0 && (
        <Tap on={() => open("calls")}>
          {pending.length} pending{held ? `, ${held} held for you` : ""}
        </Tap>
      )}
    </div>
  );
}

export function CurrentCall({ covered }: { covered: boolean }) {
  const working = call.value;
  const mapped = config.value?.center.has_map;
  return (
    <div class={`current ${mapped ? "mapped" : ""} ${covered ? "covered" : ""}`}>
      {working ? <OnCall working={working} /> : <NoCall />}
      {mapped && (
        <div class="map">
          <BoardMap
            follow
            calls={working ? [working] : liveRows("incidents")}
            units={liveRows("units")}
            selectedCall={working?.number}
            selectedUnit={sign.value}
          />
        </div>
      )}
    </div>
  );
}
