/** On the selected call: where it has been offered, and a way to offer it. */
import { may, rows } from "../../client/board";
import { apiUrl } from "../../client/requests";
import type { Call, Row } from "../../client/types";
import { choices, Fold, Form } from "../information/forms";
import { useRules } from "../information/lists";
import { Block, Button, Tag, Typed } from "../parts";
import { addCallBlock } from "../registry";
import { send } from "../sending";

function Offer({ transfer }: { transfer: Row<"transfers"> }) {
  const { id, mode, incoming, state, partner, their_number, note, reason } = transfer;
  const waiting = state === "offered";
  const sharing = mode === "share" && state === "accepted";
  const progress = transfer.delivered_at ? "waiting for their answer" : "not delivered yet";
  return (
    <div class="cluster">
      <Tag tone={waiting || state === "rejected" ? "warn" : "accent"}>
        {waiting ? progress : state}
      </Tag>
      <span class="grow">
        {mode === "share" ? "Share" : "Transfer"} {incoming ? "from" : "to"} {partner}
        {their_number && `, their ${their_number}`}{" "}
        <span class="muted">
          <Typed>{reason || note}</Typed>
        </span>
      </span>
      {(waiting || sharing) && (
        <Button onClick={() => send(`transfers/${id}/withdraw`)}>
          {waiting ? "Withdraw" : "Stop sharing"}
        </Button>
      )}
    </div>
  );
}

function OtherCenters({ call }: { call: Call }) {
  const partners = useRules()?.partners ?? [];
  const transfers = rows("transfers").filter(({ incident }) => incident === call.number);
  if (!partners.length && !transfers.length) return null;
  const download = (
    <a href={apiUrl(`incidents/${call.number}/eido`)} download={`${call.number}.eido.json`}>
      EIDO
    </a>
  );
  return (
    <Block title="Other centers" actions={download}>
      {transfers.map((transfer) => (
        <Offer key={transfer.id} transfer={transfer} />
      ))}
      <Fold title="Transfer or share this call">
        <Form
          inline
          label="Offer"
          path={`incidents/${call.number}/offers`}
          submit="Offer"
          inputs={[
            { name: "mode", label: "How", options: choices("Transfer", "Share") },
            { name: "partner", label: "Center", options: partners },
            { name: "note", label: "Why", wide: true },
          ]}
        />
      </Fold>
    </Block>
  );
}

addCallBlock({ id: "exchange", order: 70, View: OtherCenters, when: () => may("take_calls") });
