/** One tab for the service desk's five lists, and their items in the to-do panel. */
import { signal } from "@preact/signals";
import { liveRows, may, onEvent, rows } from "../../client/board";
import { play, soundWhile } from "../../client/sounds";
import { isUnread, Messages, UnreadMessage } from "../information/Messages";
import { Notifications } from "../information/Notifications";
import { Directory, Queue, WatchLog } from "../information/ServiceDesk";
import { Button, Since, TodoItem, Typed } from "../parts";
import { addPanel, addTodos } from "../registry";
import { openPanel } from "../selection";

const unread = () => rows("messages").filter(isUnread);
const untouched = () => rows("service_requests").filter(({ efforts }) => !efforts.length);
const unapproved = () => rows("notifications").filter(({ state }) => state === "requested");

const PAGES = {
  Messages: { View: Messages, count: () => unread().length },
  Requests: { View: Queue, count: () => rows("service_requests").length },
  "Watch log": { View: WatchLog, count: () => rows("watch_log").length },
  Directory: { View: Directory, count: () => 0 },
  "Public alerts": { View: Notifications, count: () => unapproved().length },
};
type Page = keyof typeof PAGES;
const page = signal<Page>("Messages");

function show(name: Page) {
  page.value = name;
  openPanel.value = "desk";
}

function Desk() {
  const { View } = PAGES[page.value];
  return (
    <>
      <div class="cluster info-pages">
        {Object.entries(PAGES).map(([name, { count }]) => (
          <button
            type="button"
            key={name}
            aria-pressed={name === page.value}
            onClick={() => show(name as Page)}
          >
            {name} {count() > 0 && <span class="badge">{count()}</span>}
          </button>
        ))}
      </div>
      <View />
    </>
  );
}

function Waiting() {
  return (
    <>
      {unapproved().map(({ id, reason }) => (
        <TodoItem
          key={`notification ${id}`}
          title="Public notification to approve"
          tone="danger"
          actions={<Button onClick={() => show("Public alerts")}>Review</Button>}
        >
          <Typed>{reason}</Typed>
        </TodoItem>
      ))}
      {unread().map((message) => (
        <UnreadMessage key={`message ${message.id}`} message={message} />
      ))}
      {untouched().map((request) => (
        <TodoItem
          key={`request ${request.id}`}
          title={`${request.label} for ${request.unit}`}
          tone={request.urgent ? "warn" : "accent"}
          actions={<Button onClick={() => show("Requests")}>Open</Button>}
        >
          <Typed>{request.text}</Typed> <Since at={request.opened_at} />
        </TodoItem>
      ))}
    </>
  );
}

const when = () => may("take_calls");
const count = () => unread().length + untouched().length + unapproved().length;
addPanel({ id: "desk", title: "Desk", order: 42, View: Desk, when, badge: count });
addTodos({ id: "desk", order: 45, View: Waiting, when, count });

soundWhile("message", 15, () => liveRows("messages").some((each) => each.urgent && isUnread(each)));
onEvent(({ kind, changes }) => {
  const toUs = changes.some(
    ({ section, row }) => section === "messages" && row && isUnread(row as never),
  );
  if (toUs || kind === "service.requested" || kind === "notification.requested") play("message");
});
