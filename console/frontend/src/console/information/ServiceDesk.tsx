/** The service queue, the watch commander's log and the directory. */
import { useState } from "preact/hooks";
import { nameOf, rows } from "../../client/board";
import { now, shortTime } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import type { Reply } from "../../client/types";
import { Block, Button, CallLink, Empty, Since, Tag, Typed } from "../parts";
import { send } from "../sending";
import { choices, Form, Search } from "./forms";
import { newestFirst, Searchable } from "./lists";

export function Queue() {
  const waiting = [...rows("service_requests")].sort(
    (a, b) => Number(b.urgent) - Number(a.urgent) || a.id - b.id,
  );
  return (
    <>
      <div class="block">
        <Form
          inline
          label="New request"
          path="service-requests"
          submit="Add"
          inputs={[
            { name: "unit", label: "Unit", required: true },
            { name: "kind", label: "Kind", options: choices("Tow", "Phone", "Records", "Other") },
            { name: "text", label: "What is needed", wide: true },
            { name: "urgent", label: "Urgent", type: "checkbox" },
          ]}
        />
      </div>
      {waiting.map((request) => (
        <Block
          key={request.id}
          title={`${request.id} · ${request.label} for ${request.unit}`}
          tone={request.urgent ? "warn" : undefined}
          actions={
            <>
              {request.urgent && <Tag tone="warn">Urgent</Tag>}
              {request.incident && <CallLink number={request.incident} />}
              <Since at={request.opened_at} />
              <Button onClick={() => send(`service-requests/${request.id}/done`)}>Done</Button>
            </>
          }
        >
          <p>
            <Typed>{request.text}</Typed>
          </p>
          {request.efforts.map(({ at, by, text }) => (
            <p key={at} class="muted">
              {shortTime(at)} {nameOf(by)}: <Typed>{text}</Typed>
            </p>
          ))}
          <Form
            inline
            label="Effort"
            path={`service-requests/${request.id}/efforts`}
            inputs={[{ name: "text", label: "What was tried", required: true, wide: true }]}
            submit="Log"
          />
        </Block>
      ))}
      {!waiting.length && <Empty>No unit is in line. Type SVC B21 tow to add a request.</Empty>}
    </>
  );
}

export function WatchLog() {
  return (
    <>
      <div class="block">
        <Form
          inline
          label="New log entry"
          path="watch-log"
          inputs={[{ name: "text", label: "For the next shifts", required: true, wide: true }]}
          submit="Add"
        />
      </div>
      <Searchable
        path="watch-log"
        member="entries"
        label="Search the whole log"
        live={newestFirst(rows("watch_log"))}
        empty="Nothing is being passed on. An entry stays here, for every shift, until it is closed."
        show={(entry) => (
          <Block
            key={entry.id}
            title={`${entry.id} · ${nameOf(entry.entered_by)} · ${shortTime(entry.entered_at)}`}
            actions={
              <>
                {entry.incident && <CallLink number={entry.incident} />}
                {entry.closed_at ? (
                  <Tag>Closed by {nameOf(entry.closed_by)}</Tag>
                ) : (
                  <Button onClick={() => send(`watch-log/${entry.id}/close`)}>Close</Button>
                )}
              </>
            }
          >
            <p class="info-lines">
              <Typed>{[entry.text, entry.closing_note].filter(Boolean).join("\n")}</Typed>
            </p>
          </Block>
        )}
      />
    </>
  );
}

export function Directory() {
  const [q, setQ] = useState("");
  const minute = Math.floor(now.value / 60_000); // Offices open and close while it is shown.
  const found = useFetched<Reply<"directory">>("directory", {
    query: { q },
    version: minute,
    delay: 150,
  });
  return (
    <>
      <Search label="Search by name or service" value={q} onChange={setQ} />
      {found.error && <Empty>{found.error}</Empty>}
      {found.data?.contacts.map((contact) => (
        <Block
          key={contact.id}
          title={contact.service || "Contact"}
          actions={
            contact.open_now ? <Tag tone="ok">Open</Tag> : <Tag tone="warn">After hours</Tag>
          }
        >
          <p>
            <Typed>{contact.name}</Typed>:{" "}
            <strong>{contact.call_now || "no number for now"}</strong>
          </p>
          {contact.opens && (
            <p class="muted">
              {contact.opens.slice(0, 5)} to {contact.closes?.slice(0, 5)}: {contact.phone}. After
              hours: {contact.after_hours_phone || "none"}.
            </p>
          )}
          <p class="info-lines">
            <Typed>{contact.call_out}</Typed>
          </p>
        </Block>
      ))}
      {found.data?.contacts.length === 0 && (
        <Empty>No contact is listed for that. An administrator adds them under Directory.</Empty>
      )}
    </>
  );
}
