/**
 * Everything the officer does waits here until the server has answered it. An item keeps its time
 * and its idempotency key across reloads, so sending it again can never act twice.
 */
import { computed, signal } from "@preact/signals";
import { serverNow } from "../client/clock";
import { expectSeq } from "../client/feed";
import { ownKey } from "../client/page";
import { newKey, Problem, post, reasonOf } from "../client/requests";
import { play } from "../client/sounds";
import { remember, stored } from "../client/stored";
import type { Outcome } from "../client/types";

const RETRY_MS = 1500;
const SERVER_ERROR_TRIES = 5;

export interface Item {
  key: string;
  label: string;
  path: string;
  body: Record<string, unknown>;
  at: string;
  /** What the screen should show until the server has it. */
  status?: string;
  call?: string | null;
  /** Sent at once, ahead of the others. */
  emergency?: boolean;
  /** Why the server said no. */
  refusal?: string;
  /** The event that it became. It is kept until the board shows that, so nothing flickers back. */
  seq?: number;
}

type Extras = Pick<Item, "status" | "call" | "emergency">;

export const items = stored<Item[]>(ownKey("outbox"), []);
export const unsent = computed(() => items.value.filter((item) => !item.refusal && !item.seq));
export const refused = computed(() => items.value.filter((item) => item.refusal));
export const lastReply = signal<Outcome | null>(null);
export const storageFailed = signal(false);

const inFlight = new Set<string>();
const serverErrors = new Map<string, number>();

export function act(label: string, path: string, body: object = {}, extras: Extras = {}): void {
  const at = new Date(serverNow()).toISOString();
  const item = { key: newKey(), label, path, body: { ...body, at }, at, ...extras };
  items.value = [...items.value, item];
  storageFailed.value = !remember(ownKey("outbox"), items.value);
  flush();
}

export function forget(test: (item: Item) => boolean): void {
  if (items.peek().some(test)) items.value = items.peek().filter((item) => !test(item));
}

export function retry(item: Item): void {
  serverErrors.delete(item.key);
  update(item, { refusal: undefined });
  flush();
}

export function startOutbox(): void {
  setInterval(flush, RETRY_MS);
  addEventListener("online", flush);
  flush();
}

/** One at a time and in order, so that "clear" never overtakes "on scene". */
function flush(): void {
  const waiting = unsent.peek();
  const next = [waiting.find((item) => item.emergency), waiting.find((item) => !item.emergency)];
  for (const item of next) if (item && !inFlight.has(item.key)) void deliver(item);
}

async function deliver(item: Item): Promise<void> {
  inFlight.add(item.key);
  try {
    const outcome = await post(item.path, item.body, { key: item.key, retry: false });
    update(item, { seq: outcome.seq || -1 });
    lastReply.value = outcome;
    expectSeq(outcome.seq);
  } catch (error) {
    if (!isFinal(item, error)) return;
    update(item, { refusal: reasonOf(error) });
    play("refused");
  } finally {
    inFlight.delete(item.key);
  }
  flush();
}

/** No signal, a lapsed sign-in and a busy server all pass; a refusal does not. */
function isFinal(item: Item, error: unknown): boolean {
  if (!(error instanceof Problem) || error.status === 401 || error.status === 429) return false;
  if (error.status < 500) return true;
  serverErrors.set(item.key, (serverErrors.get(item.key) ?? 0) + 1);
  return (serverErrors.get(item.key) ?? 0) >= SERVER_ERROR_TRIES;
}

function update(item: Item, changes: Partial<Item>): void {
  items.value = items
    .peek()
    .map((each) => (each.key === item.key ? { ...each, ...changes } : each));
}
