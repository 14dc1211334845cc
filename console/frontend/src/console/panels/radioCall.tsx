/** In the selected call: descriptions, its channel, pursuit, shooting and medical. */
import { useState } from "preact/hooks";
import { may, rows } from "../../client/board";
import type { Call } from "../../client/types";
import { openVerb } from "../command/VerbForm";
import { Block, Button, Tag, Typed } from "../parts";
import { DESCRIPTIONS, DescriptionForm, MedicalForm } from "../radio/CallForms";
import { addCallBlock } from "../registry";
import { send } from "../sending";

const SECTIONS = { vehicles: "vehicle_descriptions", people: "person_descriptions" } as const;
type Subject = keyof typeof SECTIONS;

function Descriptions({ call, of }: { call: Call; of: Subject }) {
  const described: Record<string, unknown>[] = rows(SECTIONS[of]);
  return (
    <>
      {described
        .filter((row) => row.incident === call.number)
        .map((row) => (
          <p class="cluster" key={row.id}>
            <Tag>{of === "vehicles" ? "Vehicle" : "Person"}</Tag>
            <span class="grow">
              <Typed>
                {Object.keys(DESCRIPTIONS[of])
                  .map((name) => row[name])
                  .filter(Boolean)
                  .join(", ")}
              </Typed>
            </span>
            {may("take_calls") && (
              <Button
                kind="quiet"
                onClick={() => send(`incidents/${call.number}/${of}/${row.id}`, {}, "DELETE")}
              >
                Withdraw
              </Button>
            )}
          </p>
        ))}
    </>
  );
}

function RadioCall({ call }: { call: Call }) {
  const [forms, setForms] = useState<Record<string, Subject | "medical" | undefined>>({});
  const form = forms[call.number];
  const show = (which?: typeof form) => () => setForms({ ...forms, [call.number]: which });
  const state = rows("radio_calls").find((row) => row.incident === call.number);
  const path = `incidents/${call.number}`;
  const add = may("take_calls") && (
    <>
      <Button kind="quiet" onClick={show("vehicles")}>
        + Vehicle
      </Button>
      <Button kind="quiet" onClick={show("people")}>
        + Person
      </Button>
      <Button kind="quiet" onClick={show("medical")}>
        Medical…
      </Button>
      {may("work_radio") && (
        <Button kind="quiet" onClick={() => openVerb("CHAN", call.number)}>
          Channel…
        </Button>
      )}
    </>
  );
  return (
    <Block title="Descriptions and radio" actions={add}>
      {state && (
        <div class="cluster">
          {state.shooting && <Tag tone="danger">Officer-involved shooting</Tag>}
          {state.precautions && <Tag tone="warn">Universal precautions</Tag>}
          {state.channel && <Tag tone="accent">On {state.channel}</Tag>}
          {state.plain_language && <Tag>Plain language</Tag>}
          {state.pursuit && <Tag tone="danger">Pursuit mode</Tag>}
          {state.pursuit && may("work_radio") && (
            <Button onClick={() => send(`${path}/pursuit`, { on: false })}>End pursuit</Button>
          )}
          {state.staging && <Tag tone="warn">Fire and ambulance are staging</Tag>}
          {state.staging && may("work_radio") && (
            <Button onClick={() => send(`${path}/scene-safe`)}>Scene is safe</Button>
          )}
        </div>
      )}
      <Descriptions call={call} of="vehicles" />
      <Descriptions call={call} of="people" />
      {form === "medical" && <MedicalForm key={call.number} call={call} close={show()} />}
      {form && form !== "medical" && (
        <DescriptionForm key={call.number + form} call={call} of={form} close={show()} />
      )}
    </Block>
  );
}

addCallBlock({ id: "radio-call", order: 65, View: RadioCall });
