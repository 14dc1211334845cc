import { useState } from "preact/hooks";
import { config, may } from "../../client/board";
import { timeOfDay } from "../../client/clock";
import { type Candidate, choicesFor, matching, useLocationChoices } from "../command/choices";
import { same } from "../command/reading";
import { Button, Field } from "../parts";
import { Combo } from "../parts/Combo";
import { selectCall } from "../selection";
import { send } from "../sending";
import { Check, Select, Text } from "./controls";
import { closeDraft, type Draft, fill } from "./drafts";
import { PaperCard } from "./PaperCard";
import { type Brief, Premises } from "./Premises";
import { sendDraft } from "./saving";

export function CallForm({ draft }: { draft: Draft }) {
  const { id, values, saved } = draft;
  const center = config.value;
  const type = center?.incident_types.find(({ code }) => same(code, values.type.trim()));
  const [typing, setTyping] = useState(false);
  const places = useLocationChoices(typing ? values.location : "");
  const [more, setMore] = useState(Boolean(values.paper_time));

  const choose = ({ label, lat, lon, kind }: Candidate) =>
    fill(id, { location: label, point: kind === "street" ? null : { lat, lon } });
  const submit = (event: Event) => {
    event.preventDefault();
    void sendDraft(id);
  };
  const sendOnCtrlEnter = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    (event.currentTarget as HTMLFormElement).requestSubmit();
  };
  const addTo = async ({ number }: Brief) => {
    const { name, phone, address, source } = values;
    const body = { name, phone, address, source, narrative: everythingSaid(draft) };
    if (!(await send(`incidents/${number}/callers`, body))) return;
    closeDraft(id);
    selectCall(number);
  };

  const priorities =
    center?.priorities.map(({ level, name }) => [String(level), `${level} ${name}`]) ?? [];
  const of = { draft };
  return (
    <form class="call-form" onSubmit={submit} onKeyDown={sendOnCtrlEnter}>
      <div class="stack pad">
        <div class="where">
          <Combo
            label={type ? `Type: ${type.description}` : "Type"}
            name="type"
            required
            value={values.type}
            choices={matching(choicesFor({ kind: "type", choices: [] }), values.type)}
            pickFirst
            onInput={(typed) => fill(id, { type: typed })}
          />
          <Combo
            label="Location"
            name="location"
            placeholder="Address, intersection or place"
            value={values.location}
            choices={places}
            onInput={(location) => {
              setTyping(true);
              fill(id, { location, point: null });
            }}
            onChoose={({ candidate }) => choose(candidate)}
          />
          <Text {...of} name="sublocation" label="Apt, room" maxLength={300} />
        </div>
        <Field label={saved ? "More narrative, added as a note" : "Narrative"}>
          <textarea
            rows={2}
            dir="auto"
            value={values.narrative}
            onInput={(event) => fill(id, { narrative: event.currentTarget.value })}
          />
        </Field>
        <div class="checks">
          <Check {...of} name="in_progress" label="In progress" />
          <Check {...of} name="just_occurred" label="Just occurred" />
          <Check {...of} name="weapons" label="Weapons" />
          <Check {...of} name="has_suspect" label="Suspect info" />
          <Check {...of} name="confidential" label="Confidential" />
        </div>
        <div class="thirds">
          <Text {...of} name="name" label="Caller" maxLength={120} />
          <Text {...of} name="phone" label="Phone" maxLength={40} />
          <Text {...of} name="address" label="Caller's address" maxLength={300} />
          <Select
            {...of}
            name="source"
            label="Source"
            options={center?.sources.map((s) => [s.code, s.name]) ?? []}
          />
          <Select
            {...of}
            name="priority"
            label="Priority"
            options={[["", type ? `By type (${type.priority})` : "By type"], ...priorities]}
          />
          {may("dispatch") && <Text {...of} name="units" label="Send units" />}
          {type?.questions.map((question) => (
            <Question key={question.text} draft={draft} {...question} />
          ))}
          {(more || type?.outside_request) && (
            <>
              <Text {...of} name="requesting_agency" label="Requesting agency" maxLength={120} />
              <Text {...of} name="special_unit" label="Special unit asked for" maxLength={60} />
            </>
          )}
          {more && (
            <>
              <Text {...of} name="minutes_ago" label="Minutes ago" pattern="\d*" />
              <Text {...of} name="plate" label="Plate" maxLength={60} />
              <Text {...of} name="contact_location" label="Meet the caller at" maxLength={300} />
              <Text {...of} name="safety_information" label="Officer safety" maxLength={500} />
              <Select
                {...of}
                name="agency"
                label="Agency"
                options={[
                  ["", "By beat"],
                  ...(center?.agencies.map((a) => [a.code, a.name]) ?? []),
                ]}
              />
            </>
          )}
        </div>
        {more && !saved && <PaperCard draft={draft} />}
      </div>
      <div class="cluster form-foot">
        <button type="submit" class="primary" title="Ctrl+Enter">
          {saved ? "Save changes" : "Send call"}
        </button>
        <Button kind="quiet" onClick={() => setMore(!more)}>
          {more ? "Fewer fields" : saved ? "More fields" : "More fields, paper entry"}
        </Button>
        <span class="grow" />
        <span class="muted">
          {saved
            ? `Entered as ${saved.number}`
            : draft.startedAt && !values.paper_time && `Since ${timeOfDay(draft.startedAt)}`}
        </span>
      </div>
      {draft.error && <p class="error typed form-foot">{draft.error}</p>}
      <Premises
        location={values.location}
        type={values.type}
        point={values.point}
        own={saved?.number}
        onChoose={choose}
        onSameCall={saved ? undefined : addTo}
      />
    </form>
  );
}

/** For adding to another call as a note: nothing that the second caller said is dropped. */
function everythingSaid({ values }: Draft): string {
  const answers = Object.entries(values.answers).map((pair) => pair.join(": "));
  const flags = [values.in_progress && "in progress", values.weapons && "WEAPONS"];
  const facts = [
    values.safety_information,
    values.plate,
    values.sublocation,
    values.contact_location,
  ];
  return [values.narrative, ...flags, ...facts, ...answers].filter(Boolean).join("; ");
}

function Question({ draft, text, choices }: { draft: Draft; text: string; choices: string[] }) {
  const { answers } = draft.values;
  const value = answers[text] ?? "";
  return (
    <Combo
      label={text}
      value={value}
      choices={matching(
        choices.map((choice) => ({ value: choice })),
        value,
      )}
      onInput={(answer) => fill(draft.id, { answers: { ...answers, [text]: answer } })}
    />
  );
}
