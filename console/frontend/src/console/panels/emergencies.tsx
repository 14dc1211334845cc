/** An emergency sounds on every console until acknowledged, and stays up until resolved. */
import { useState } from "preact/hooks";
import { liveRows, may, nameOf, past } from "../../client/board";
import { timeOfDay } from "../../client/clock";
import { soundWhile } from "../../client/sounds";
import type { Row } from "../../client/types";
import { Banner, Button, Since, Typed } from "../parts";
import { filled } from "../radio/forms";
import { onFunctionKey } from "../radio/keys";
import "../radio/radio.css";
import { addBanner } from "../registry";
import { selectCall } from "../selection";
import { send } from "../sending";

type Emergency = Row<"emergencies">;

const SOURCES: Record<string, string> = { mdc: "MDC key", radio: "radio button", voice: "voice" };

const alarming = () => liveRows("emergencies").filter((each) => !each.acknowledged_at);

/** Answering an emergency brings a console that was looking at the past back to now. */
function act(emergency: Emergency, what: string, body?: object) {
  past.value = null;
  return send(`emergencies/${emergency.id}/${what}`, body);
}

function acknowledge(emergency: Emergency) {
  if (emergency.incident) selectCall(emergency.incident);
  return act(emergency, "acknowledge");
}

function EmergencyBanner({ emergency }: { emergency: Emergency }) {
  const { incident, location, acknowledged_at: acknowledged } = emergency;
  const [resolving, setResolving] = useState(false);
  const words = liveRows("scripts").find(({ id }) => id === emergency.script_id)?.steps[0];
  return (
    <Banner tone="danger">
      <div class={acknowledged ? "emergency-banner" : "emergency-banner alarming"}>
        <div class="cluster">
          <strong class="emergency-name">{emergency.name}</strong>
          <strong>
            <Typed>{emergency.who}</Typed>
          </strong>
          <span class="grow">
            {location ? <Typed>{location}</Typed> : <strong>Location unknown. </strong>}
            {!location && <Typed>{emergency.last_known}</Typed>}
          </span>
          <span aria-hidden="true">
            <Since at={emergency.raised_at} />
          </span>
          <span>
            by {SOURCES[emergency.source]}
            {emergency.activations > 1 && `, ${emergency.activations} times`}
            {acknowledged && ` · acknowledged by ${nameOf(emergency.acknowledged_by)}`}
          </span>
          {!acknowledged && may("acknowledge_emergency") && (
            <Button onClick={() => acknowledge(emergency)}>
              Acknowledge{emergency === alarming()[0] && <kbd> F10</kbd>}
            </Button>
          )}
          {incident && <Button onClick={() => selectCall(incident)}>Call {incident}</Button>}
          {acknowledged && may("work_radio") && (
            <Button kind="quiet" onClick={() => setResolving(!resolving)}>
              {resolving ? "Keep it open" : "Resolve…"}
            </Button>
          )}
        </div>
        {words && !incident && (
          <div>
            Say: <strong>“{words}”</strong>
          </div>
        )}
        {resolving && (
          <div class="cluster">
            Have you confirmed that the officer is safe?
            <Button onClick={() => act(emergency, "resolve")}>Yes, it is over</Button>
            <Button onClick={() => act(emergency, "resolve", { false_alarm: true })}>
              Yes, it was a false activation
            </Button>
          </div>
        )}
        {may("work_radio") && (!location || (acknowledged && emergency.source !== "voice")) && (
          <Ladder emergency={emergency} />
        )}
      </div>
    </Banner>
  );
}

function Ladder({ emergency }: { emergency: Emergency }) {
  const reached = emergency.ladder.find((rung) => rung.answered);
  const next = emergency.ladder.find((rung) => !rung.tried_at);
  const tried = emergency.ladder.filter((rung) => rung.tried_at).length;
  const attempt = (answered: boolean) => act(emergency, "attempts", { step: next?.step, answered });
  return (
    <div class="cluster ladder">
      {reached?.tried_at && `Reached at ${timeOfDay(reached.tried_at)}: ${reached.text}.`}
      {!reached && next && (
        <>
          <span>
            Step {tried + 1} of {emergency.ladder.length}: <strong>{next.text}</strong>
          </span>
          <Button onClick={() => attempt(false)}>No answer</Button>
          <Button onClick={() => attempt(true)}>Reached the unit</Button>
        </>
      )}
      {!reached && !next && tried > 0 && <strong>No answer at any step.</strong>}
      <span class="grow" />
      {!emergency.location && (
        <form class="cluster" onSubmit={(event) => act(emergency, "location", filled(event))}>
          <input
            name="location"
            aria-label={`Location of ${emergency.who}`}
            placeholder="Location"
            required
          />
          <button type="submit">Open the call</button>
        </form>
      )}
    </div>
  );
}

function Emergencies() {
  return (
    <>
      {liveRows("emergencies").map((emergency) => (
        <EmergencyBanner key={emergency.id} emergency={emergency} />
      ))}
    </>
  );
}

addBanner({ id: "emergencies", order: 0, View: Emergencies });
soundWhile("emergency", 2, () => alarming().length > 0);
onFunctionKey("F10", () => {
  const [first] = alarming();
  if (first && may("acknowledge_emergency")) void acknowledge(first);
});
