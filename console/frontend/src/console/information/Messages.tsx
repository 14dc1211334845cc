import { nameOf, rows } from "../../client/board";
import { shortTime } from "../../client/clock";
import { position } from "../../client/requests";
import type { Row } from "../../client/types";
import { Block, Button, Tag, TodoItem, Typed } from "../parts";
import { send, typeLine } from "../sending";
import { Form } from "./forms";
import { newestFirst, Searchable } from "./lists";

type Message = Row<"messages">;

const forDispatch = (message: Message) => !message.to_unit && message.to !== "ALL";

/** For every position, or for this one, and not yet acknowledged by anyone. */
export function isUnread(message: Message): boolean {
  const here = ["DISPATCH", position.value.toUpperCase()].includes(message.to);
  return here && forDispatch(message) && !message.acknowledged_by.length;
}

function Replies({ message }: { message: Message }) {
  return (
    <>
      {forDispatch(message) && !message.acknowledged_by.length && (
        <Button onClick={() => send(`messages/${message.id}/acknowledge`)}>Acknowledge</Button>
      )}
      {message.from_unit && (
        <Button kind="quiet" onClick={() => typeLine(`MSG ${message.from_unit} `)}>
          Reply
        </Button>
      )}
    </>
  );
}

export function UnreadMessage({ message }: { message: Message }) {
  return (
    <TodoItem
      title={`${message.urgent ? "Urgent from" : "From"} ${nameOf(message.sender)}`}
      tone={message.urgent ? "danger" : "accent"}
      actions={<Replies message={message} />}
    >
      <Typed>{message.text}</Typed>
    </TodoItem>
  );
}

export function Messages() {
  return (
    <>
      <div class="block">
        <Form
          inline
          label="New message"
          path="messages"
          submit="Send"
          inputs={[
            { name: "to", label: "Unit or ALL", required: true },
            { name: "text", label: "Message", required: true, wide: true },
            { name: "urgent", label: "Urgent", type: "checkbox" },
          ]}
        />
      </div>
      <Searchable
        path="messages"
        member="messages"
        label="Search all messages"
        live={newestFirst(rows("messages")).slice(0, 100)}
        empty="No messages in the last 12 hours. Every message is kept as a record."
        show={(message) => (
          <Block
            key={message.id}
            title={`${nameOf(message.sender)} to ${message.to} · ${shortTime(message.sent_at)}`}
            tone={isUnread(message) ? "accent" : undefined}
            actions={
              <>
                {message.urgent && <Tag tone="danger">Urgent</Tag>}
                <Replies message={message} />
              </>
            }
          >
            <p class="info-lines">
              <Typed>{message.text}</Typed>
            </p>
            {message.acknowledged_by.length > 0 && (
              <p class="muted">Acknowledged by {message.acknowledged_by.map(nameOf).join(", ")}</p>
            )}
          </Block>
        )}
      />
    </>
  );
}
