import { useState } from "preact/hooks";
import { useFetched } from "../../client/fetched";
import type { Call, Reply } from "../../client/types";
import { Button, Field } from "../parts";
import { send } from "../sending";
import { filled } from "./forms";

const WHEREABOUTS = { other: "Other", last_seen: "Last seen", direction: "Direction" };

/** Each in the order in which it is read on the air. */
export const DESCRIPTIONS = {
  vehicles: {
    color: "Color",
    year: "Year",
    make: "Make and model",
    body: "Body",
    other: "Other",
    plate: "Plate",
    plate_state: "State",
    vin: "VIN",
    last_seen: "Last seen",
    direction: "Direction",
  },
  people: {
    name: "Name",
    race: "Race",
    gender: "Gender",
    age: "Age",
    born: "Born",
    height: "Height",
    weight: "Weight",
    hair: "Hair",
    eyes: "Eyes",
    headwear: "Headwear",
    top: "Top",
    bottom: "Bottom",
    footwear: "Footwear",
    ...WHEREABOUTS,
  },
};

const INPUT_TYPES: Record<string, "number" | "date"> = { year: "number", born: "date" };

function takeFocus(form: HTMLFormElement | null) {
  form?.querySelector<HTMLElement>("input, select")?.focus();
  form?.scrollIntoView({ block: "center" });
}

interface FormProps {
  call: Call;
  close: () => void;
}

export function DescriptionForm({
  call,
  close,
  of,
}: FormProps & { of: keyof typeof DESCRIPTIONS }) {
  const submit = async (event: SubmitEvent) => {
    if (await send(`incidents/${call.number}/${of}`, filled(event))) close();
  };
  return (
    <form class="radio-form stack" onSubmit={submit} ref={takeFocus}>
      <div class="fields">
        {Object.entries(DESCRIPTIONS[of]).map(([name, label]) => (
          <Field key={name} label={label}>
            <input name={name} type={(INPUT_TYPES[name] ?? "text") as "text"} autocomplete="off" />
          </Field>
        ))}
      </div>
      <Submit close={close}>Add to the call</Submit>
    </form>
  );
}

export function MedicalForm({ call, close }: FormProps) {
  const [patient, setPatient] = useState({ nature: "", age: "", transferred: false });
  const age = Number.parseInt(patient.age, 10);
  const { data } = useFetched<Reply<"incidents/{number}/medical-questions">>(
    `incidents/${call.number}/medical-questions`,
    {
      query: {
        ...(patient.nature && { nature: patient.nature }),
        ...(age >= 0 && { age: String(age) }),
        transferred: String(patient.transferred),
      },
    },
  );
  const submit = async (event: SubmitEvent) => {
    const body = {
      answers: filled(event),
      nature: patient.nature,
      transferred: patient.transferred,
    };
    if (await send(`incidents/${call.number}/medical`, body)) close();
  };
  return (
    <form class="radio-form stack" onSubmit={submit} ref={takeFocus}>
      <div class="fields">
        <Field label="Illness or injury?">
          <select
            onChange={(event) => setPatient({ ...patient, nature: event.currentTarget.value })}
          >
            <option value="">Not known</option>
            <option value="illness">Illness</option>
            <option value="injury">Injury</option>
          </select>
        </Field>
        {data?.questions.map(({ code, text, answer }) => (
          <Field key={code} label={text} wide={answer === "complaint"}>
            {answer === "yes_no" || answer === "response" ? (
              <select name={code}>
                <option value="">Not known</option>
                <option value="yes">Yes</option>
                <option value="no">No</option>
              </select>
            ) : (
              <input
                name={code}
                autocomplete="off"
                onInput={(event) =>
                  answer === "age" && setPatient({ ...patient, age: event.currentTarget.value })
                }
              />
            )}
          </Field>
        ))}
      </div>
      <label>
        <input
          type="checkbox"
          onChange={(event) => setPatient({ ...patient, transferred: event.currentTarget.checked })}
        />{" "}
        The caller already spoke to fire dispatch
      </label>
      <Submit close={close}>Request medical</Submit>
    </form>
  );
}

function Submit({ close, children }: { close: () => void; children: string }) {
  return (
    <div class="cluster">
      <button type="submit" class="primary">
        {children}
      </button>
      <Button kind="quiet" onClick={close}>
        Cancel
      </Button>
    </div>
  );
}
