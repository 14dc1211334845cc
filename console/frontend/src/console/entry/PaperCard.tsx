import { config, may } from "../../client/board";
import { dateAndTime, serverNow } from "../../client/clock";
import { readTime } from "../command/lateEntry";
import { Field } from "../parts";
import { Select } from "./controls";
import { type Draft, fill, type Run } from "./drafts";

const COLUMNS: Record<keyof Run, string> = {
  call_sign: "Unit",
  dispatched_at: "Dispatched",
  en_route_at: "En route",
  arrived_at: "On scene",
  cleared_at: "Cleared",
};
const NO_RUN: Run = {
  call_sign: "",
  dispatched_at: "",
  en_route_at: "",
  arrived_at: "",
  cleared_at: "",
};
const TIME = { pattern: "([01]?\\d|2[0-3]):?[0-5]\\d", placeholder: "1432" };

/** A call taken on paper goes in at its true time and, if it is over, with its units' times. */
export function PaperCard({ draft }: { draft: Draft }) {
  const { paper_time, paper_at, disposition, runs } = draft.values;
  const codes =
    config.value?.clearance_codes.map((c) => [c.code, `${c.code} ${c.description}`]) ?? [];
  const shown = runs.at(-1)?.call_sign === "" ? runs : [...runs, NO_RUN];
  return (
    <>
      <div class="halves">
        <Field
          label={`From paper: received at ${paper_at ? dateAndTime(paper_at).slice(0, 16) : ""}`}
        >
          <input
            placeholder="1432, or 2026-03-08 14:32"
            value={paper_time}
            onInput={({ currentTarget: { value } }) =>
              fill(draft.id, { paper_time: value, paper_at: readTime(value, serverNow()) ?? null })
            }
          />
        </Field>
        {paper_time && may("dispatch") && (
          <Select
            draft={draft}
            name="disposition"
            label="Disposition"
            options={[["", "Still open"], ...codes]}
          />
        )}
      </div>
      {paper_time &&
        disposition &&
        shown.map((run, index) => (
          <div class="run" key={index}>
            {(Object.keys(COLUMNS) as (keyof Run)[]).map((name) => (
              <Field key={name} label={COLUMNS[name]}>
                <input
                  {...(name === "call_sign" ? {} : TIME)}
                  required={
                    Boolean(run.call_sign) && (name === "dispatched_at" || name === "cleared_at")
                  }
                  value={run[name]}
                  onInput={({ currentTarget }) =>
                    fill(draft.id, {
                      runs: shown.with(index, { ...run, [name]: currentTarget.value }),
                    })
                  }
                />
              </Field>
            ))}
          </div>
        ))}
    </>
  );
}
