import { computed, useSignal } from "@preact/signals";
import { config, liveRows, nameOf } from "../client/board";
import { shortTime } from "../client/clock";
import { ownKey } from "../client/page";
import { stored } from "../client/stored";
import type { Row } from "../client/types";
import { act, items } from "./outbox";
import { Empty, Entry, Fields, Tap } from "./parts";
import { isMine, ownUnit } from "./unit";

const text = stored(ownKey("draft-message"), "", { shared: false });
const readPath = (message: Row<"messages">) => `messages/${message.id}/acknowledge`;

// A supervisor's login also sees the consoles' messages, which do not belong in the car.
const messages = computed(() =>
  liveRows("messages").filter((m) => m.to === "ALL" || isMine(m.to) || isMine(m.from_unit)),
);

export const unread = computed(() =>
  messages.value.filter(
    (message) =>
      !isMine(message.from_unit) &&
      !message.acknowledged_by.some((who) => isMine(who) || who === config.value?.me.username) &&
      !items.value.some((item) => item.path === readPath(message)),
  ),
);

export function Messages() {
  const to = useSignal("DISPATCH");
  const others = liveRows("units").filter((unit) => unit !== ownUnit.value);
  const known = ["DISPATCH", "ALL", ...others.map((unit) => unit.call_sign).sort()];
  const send = () => {
    if (!text.value.trim()) return;
    act(`Message to ${to.value}`, "messages", { to: to.value, text: text.value.trim() });
    text.value = "";
  };
  return (
    <div class="page">
      <Fields onSend={send}>
        <label class="entry narrow">
          <span>To</span>
          <select value={to.value} onChange={(event) => (to.value = event.currentTarget.value)}>
            {[...new Set([...known, to.value])].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <Entry label="Message" value={text} max={2000} required />
        <button type="submit" class="primary">
          Send
        </button>
      </Fields>
      {!messages.value.length && <Empty>No messages. They are kept as records.</Empty>}
      <ul class="cards">
        {messages.value.toReversed().map((message) => {
          const fresh = unread.value.includes(message);
          const own = isMine(message.from_unit);
          const read = message.acknowledged_by.map(nameOf).join(", ");
          return (
            <li key={message.id} class={`card ${fresh ? "fresh" : ""}`}>
              <div>
                <p class="muted">
                  {message.urgent && <span class="tag danger">Urgent</span>}{" "}
                  {shortTime(message.sent_at)} {message.from_unit ?? nameOf(message.sender)} to{" "}
                  {message.to}
                  {own && (read ? `, read by ${read}` : ", not read yet")}
                </p>
                <p class="typed">{message.text}</p>
              </div>
              {!own && <Tap on={() => (to.value = message.from_unit ?? "DISPATCH")}>Reply</Tap>}
              {fresh && (
                <Tap look="primary" on={() => act("Message read", readPath(message))}>
                  Got it
                </Tap>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
