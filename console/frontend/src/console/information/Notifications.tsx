/** Public notifications: the request, its approval, and where it has been delivered. */
import { may, rows } from "../../client/board";
import { shortTime } from "../../client/clock";
import { apiUrl } from "../../client/requests";
import type { Reply, Row } from "../../client/types";
import { Block, Button, Tag, Typed } from "../parts";
import { send } from "../sending";
import { Fold, Form, type Input } from "./forms";
import { newestFirst, Searchable, useRules } from "./lists";

type Notification = Row<"notifications">;
type Rules = Reply<"information">;

const CONTENT: Input[] = [
  { name: "agency", label: "For which agency", required: true },
  { name: "phone", label: "Phone for follow-up", required: true },
  { name: "reason", label: "Reason, as the public will read it", wide: true, required: true },
  { name: "instructions", label: "Instructions", type: "lines", wide: true, required: true },
  { name: "area", label: "Area, in words", wide: true, required: true },
  { name: "incident", label: "Incident" },
  { name: "radius_meters", label: "Meters around the incident", type: "number" },
  { name: "hours", label: "Hours in force (4)", type: "number" },
];

function Request({ rules }: { rules: Rules }) {
  const criteria = rules.notification_criteria;
  const inputs: Input[] = [
    ...criteria.map((label): Input => ({ name: label, label, type: "checkbox", wide: true })),
    { name: "event", label: "Event", options: rules.notification_events },
    ...CONTENT,
  ];
  return (
    <Form
      label="Public notification"
      path="notifications"
      inputs={inputs}
      body={(values) => ({ ...values, criteria: criteria.filter((each) => values[each]) })}
      submit="Request approval"
    />
  );
}

function Approval({ id, ranks }: { id: number; ranks: string[] }) {
  const path = `notifications/${id}/approve`;
  return (
    <>
      {may("supervise") && (
        <div class="cluster">
          <Button kind="danger" onClick={() => send(path)}>
            Approve and send to the public
          </Button>
        </div>
      )}
      {ranks.length > 0 && (
        <Form
          inline
          label="Authorizer"
          path={path}
          submit="Send to the public"
          inputs={[
            { name: "rank", label: "Rank", options: ranks.map((name) => ({ code: name, name })) },
            { name: "authorizer", label: "Who authorized it", required: true, wide: true },
          ]}
        />
      )}
      <Fold title="No one can be reached, and lives are at risk">
        <Form
          inline
          label="Life-safety exception"
          path={path}
          submit="Send to the public"
          inputs={[{ name: "life_safety_exception", label: "Why", required: true, wide: true }]}
        />
      </Fold>
    </>
  );
}

function Entry({ row, ranks }: { row: Notification; ranks: string[] }) {
  const requested = row.state === "requested";
  const facts = [
    `${row.agency}, ${row.phone}`,
    `requested ${shortTime(row.requested_at)} by ${row.requested_by}`,
    row.life_safety_exception && `life-safety exception: ${row.life_safety_exception}`,
    row.authorizer && `sent on the authority of ${row.authorizer}`,
    row.ended_why,
  ];
  return (
    <Block
      title={`${row.id} · ${row.event} · ${row.state}`}
      tone={requested || row.undelivered_to.length ? "warn" : undefined}
      actions={row.authorizer && <a href={apiUrl(`notifications/${row.id}/cap`)}>Download CAP</a>}
    >
      <p>
        <Typed>{`${row.area}: ${row.reason}`}</Typed>
      </p>
      <p class="info-lines">
        <strong>
          <Typed>{row.instructions}</Typed>
        </strong>
      </p>
      <p class="muted">
        <Typed>{facts.filter(Boolean).join(" · ")}</Typed>
      </p>
      <div class="cluster">
        {row.delivered_to.map((name) => (
          <Tag key={name} tone="ok">{`Delivered to ${name}`}</Tag>
        ))}
        {row.undelivered_to.map((name) => (
          <Tag key={name} tone="warn">{`Not yet delivered to ${name}`}</Tag>
        ))}
        {row.authorizer && !row.delivered_to.length && !row.undelivered_to.length && (
          <Tag tone="warn">No system is connected: download it and send it</Tag>
        )}
      </div>
      {requested && <Approval id={row.id} ranks={ranks} />}
      {(requested || row.state === "approved") && (
        <Fold title={requested ? "Deny it" : "Cancel it"}>
          <Form
            inline
            label="Cancel"
            path={`notifications/${row.id}/cancel`}
            inputs={[{ name: "reason", label: "Why", required: true, wide: true }]}
            submit={requested ? "Deny" : "Send a cancellation"}
          />
        </Fold>
      )}
    </Block>
  );
}

export function Notifications() {
  const rules = useRules();
  return (
    <>
      <div class="block">
        <Fold title="Request a public notification">{rules && <Request rules={rules} />}</Fold>
      </div>
      <Searchable
        path="notifications"
        member="notifications"
        label="Search earlier notifications"
        live={newestFirst(rows("notifications"))}
        empty="None is in force. Nothing reaches the public until it is approved."
        show={(row) => <Entry key={row.id} row={row} ranks={rules?.authorizing_ranks ?? []} />}
      />
    </>
  );
}
