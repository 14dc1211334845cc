import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { may, past } from "../../client/board";
import { dateAndTime, serverNow } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import type { Board } from "../../client/types";
import { readTime } from "../command/lateEntry";
import { Banner, Button } from "../parts";

const MINUTE = 60_000;
const SPANS = { "15 minutes": 15 * MINUTE, "1 hour": 60 * MINUTE, "12 hours": 720 * MINUTE };

export const rewinding = signal(false);
export const canRewind = (): boolean => may("review");

export function stopRewind(): void {
  rewinding.value = false;
  past.value = null;
}

export function Rewind() {
  return rewinding.value ? <Slider /> : null;
}

function Slider() {
  const [end, setEnd] = useState(() => Math.ceil(serverNow() / 1000) * 1000);
  const [span, setSpan] = useState(SPANS["15 minutes"]);
  const [at, setAt] = useState(end);
  const query = { at: new Date(Math.min(at, end)).toISOString() };
  const { data, error } = useFetched<Board>("board", { query, delay: 60 });

  useEffect(() => {
    if (data && rewinding.peek()) past.value = data;
  }, [data]);

  // Answering an emergency leaves the past, and the slider goes with it.
  const rewound = past.value !== null;
  useEffect(() => (rewound ? stopRewind : undefined), [rewound]);

  const jump = (input: HTMLInputElement) => {
    const latest = serverNow();
    const moment = readTime(input.value, latest);
    if (moment === undefined) {
      input.setCustomValidity(input.value && "Type a time such as 1432, or 2026-03-08 14:32.");
      input.reportValidity();
      return;
    }
    setAt(Math.min(moment, latest));
    if (moment > end || moment < end - span) setEnd(Math.min(latest, moment + span / 2));
  };

  return (
    <Banner tone="accent">
      <b>{past.value ? `REWOUND to ${dateAndTime(past.value.now)}` : "REWIND"}</b>
      <span>{error ?? "Not live. Alarms still sound."}</span>
      <input
        class="grow"
        type="range"
        aria-label="Moment to show"
        aria-valuetext={dateAndTime(at)}
        min={end - span}
        max={end}
        step={1000}
        value={at}
        onInput={(event) => setAt(event.currentTarget.valueAsNumber)}
      />
      <select
        aria-label="Length of the slider"
        value={span}
        onChange={(event) => setSpan(Number(event.currentTarget.value))}
      >
        {Object.entries(SPANS).map(([name, length]) => (
          <option key={name} value={length}>
            {name}
          </option>
        ))}
      </select>
      <input
        aria-label="Go to a time"
        placeholder="Go to 1432, or 2026-03-08 14:32"
        class="go-to"
        onChange={(event) => jump(event.currentTarget)}
        onInput={(event) => event.currentTarget.setCustomValidity("")}
      />
      <Button kind="primary" onClick={stopRewind}>
        Return to live
      </Button>
    </Banner>
  );
}
