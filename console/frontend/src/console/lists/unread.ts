/** Calls that someone else has added to since this position last looked at them. */
import { effect, signal } from "@preact/signals";
import { onEvent } from "../../client/board";
import { user } from "../../client/page";
import { selectedNumber } from "../selection";

const NEWS = ["incident.note", "incident.edited", "incident.caller_added"];

export const unread = signal<ReadonlySet<string>>(new Set());

function mark(number: string, isUnread: boolean): void {
  if (unread.peek().has(number) === isUnread) return;
  const next = new Set(unread.peek());
  if (isUnread) next.add(number);
  else next.delete(number);
  unread.value = next;
}

onEvent(({ kind, incident, actor }) => {
  if (!incident) return;
  if (kind === "incident.closed") mark(incident, false);
  else if (NEWS.includes(kind) && actor !== user && incident !== selectedNumber.peek())
    mark(incident, true);
});

effect(() => mark(selectedNumber.value, false));
