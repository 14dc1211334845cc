/**
 * Keeps the board current: subscribe, take a snapshot, then apply events in order. The socket is
 * only the quick path. Whenever it is silent or has skipped something, HTTP fills in.
 */
import { computed, signal } from "@preact/signals";
import { appliedSeq, apply, asSnapshot, config, load, seq, show } from "./board";
import { now, serverNow, setClock } from "./clock";
import { ownKey, slug } from "./page";
import { get, Problem, signedOut } from "./requests";
import { recall, remember } from "./stored";
import type { Board, BoardEvent, Config, Reply } from "./types";

/** The clock is read in whole seconds, so the board shows stale within a second more. */
const STALE_MS = 3000;
const POLL_AFTER_MS = 1800;
const DEAD_SOCKET_MS = 6000;
const KEEP_EVERY_MS = 3000;
const KEPT_FOR_MS = 24 * 3600_000;
const SWEEP_LATE_SECONDS = 10;
const RELOAD_WHEN_BEHIND = 2000;

interface Heartbeat {
  type: "heartbeat";
  seq: number;
  now: string;
  sweep_lag: number | null;
  config_version: number;
}

interface Kept {
  board: Board;
  config: Config;
}

/** The last moment, by the server's clock, at which the board was known to be complete. */
export const currentAt = signal(0);
export const socketOpen = signal(false);
/** Seconds since the server last checked its timers; null if it never has. */
export const sweepLag = signal<number | null>(0);

export const stale = computed(() => now.value - currentAt.value >= STALE_MS);
export const sweepLate = computed(
  () => !stale.value && (sweepLag.value ?? Number.POSITIVE_INFINITY) > SWEEP_LATE_SECONDS,
);

const handlers = new Map<string, Set<(message: never) => void>>();
let socket: WebSocket | undefined;
let heardAt = 0;
let failures = 0;
let reconnectAt = 0;
let version = -1;
let needsSnapshot = true;
let fetching = false;
let early: BoardEvent[] = [];
let keptAt = 0;
let keptSeq = -1;

/** Hear socket messages that are not events, such as `positions`. Returns the way to stop. */
export function onMessage<T>(type: string, handler: (message: T) => void): () => void {
  const set = handlers.get(type) ?? new Set();
  handlers.set(type, set.add(handler));
  return () => set.delete(handler);
}

/** Show the copy kept from the last visit, marked stale, and follow the server from there. */
export function startFeed(): void {
  const kept = recall<Kept>(ownKey("board"));
  const at = recall<number>(ownKey("board-at")) ?? 0;
  if (kept && serverNow() - at < KEPT_FOR_MS) {
    config.value = kept.config;
    currentAt.value = at;
    load(kept.board);
  }
  connect();
  void catchUp();
  setInterval(watch, 500);
  addEventListener("online", () => {
    reconnectAt = 0;
  });
  addEventListener("pagehide", keep);
}

/** After a write: make sure that its event reaches the board even if the socket is down. */
export function expectSeq(wanted: number): void {
  if (!socketOpen.peek() && wanted > appliedSeq()) void catchUp();
}

function connect(): void {
  const scheme = location.protocol === "https:" ? "wss" : "ws";
  socket = new WebSocket(`${scheme}://${location.host}/ws/v1/centers/${slug}/board`);
  heardAt = Date.now();
  socket.onclose = disconnect;
  socket.onmessage = ({ data }) => {
    heardAt = Date.now();
    failures = 0;
    socketOpen.value = true;
    receive(JSON.parse(data));
  };
}

function disconnect(): void {
  if (socket) {
    socket.onclose = socket.onmessage = null;
    socket.close();
  }
  socket = undefined;
  socketOpen.value = false;
  // Spread out, so that a restarted server does not meet every screen at once.
  reconnectAt = Date.now() + Math.min(4000, 250 * 2 ** failures++) * (0.5 + Math.random());
}

function receive(message: BoardEvent | Heartbeat): void {
  if (message.type === "event") {
    if (!fetching && !needsSnapshot && apply(message)) return;
    early = [...early.slice(-RELOAD_WHEN_BEHIND), message];
    void catchUp();
  } else if (message.type === "heartbeat") {
    beat(message);
  }
  for (const handler of handlers.get(message.type) ?? []) handler(message as never);
}

function beat(heartbeat: Omit<Heartbeat, "type">): void {
  setClock(heartbeat.now);
  sweepLag.value = heartbeat.sweep_lag;
  if (version >= 0 && heartbeat.config_version > version) needsSnapshot = true;
  if (needsSnapshot || heartbeat.seq > appliedSeq()) void catchUp();
  else confirm(Date.parse(heartbeat.now));
}

function confirm(at: number): void {
  show(); // A hidden tab's timers are slowed, but its socket is not.
  currentAt.value = Math.max(currentAt.peek(), at);
  if (Date.now() - keptAt > KEEP_EVERY_MS) keep();
}

function watch(): void {
  if (socket && Date.now() - heardAt > DEAD_SOCKET_MS) disconnect();
  if (!socket && Date.now() >= reconnectAt && !signedOut.peek()) connect();
  if (serverNow() - currentAt.peek() > (socketOpen.peek() ? POLL_AFTER_MS : 900)) void catchUp();
}

async function catchUp(): Promise<void> {
  if (fetching) return;
  fetching = true;
  try {
    if (!needsSnapshot) await fetchEvents();
    if (needsSnapshot) await fetchSnapshot();
  } catch (error) {
    // The board goes stale by itself, and `watch` tries again.
    if (error instanceof Problem && error.status < 429) forgetBoard();
  } finally {
    fetching = false;
    if (!needsSnapshot) for (const event of early) apply(event);
    early = [];
  }
}

async function fetchSnapshot(): Promise<void> {
  const [board, settings] = await Promise.all([get<Board>("board"), get<Config>("config")]);
  setClock(board.now);
  config.value = settings;
  version = board.config_version;
  needsSnapshot = false;
  keptSeq = -1;
  load(board);
  confirm(Date.parse(board.now));
}

async function fetchEvents(): Promise<void> {
  for (;;) {
    const after = appliedSeq();
    const page = await get<Reply<"events">>("events", { after });
    // A newest event older than ours means that the server was restored from a backup.
    needsSnapshot ||= page.seq < after || page.seq - after > RELOAD_WHEN_BEHIND;
    needsSnapshot ||= page.config_version > version;
    if (needsSnapshot) return;
    for (const event of page.events) apply(event);
    if (page.more) continue;
    setClock(page.now);
    sweepLag.value = page.sweep_lag;
    confirm(Date.parse(page.now));
    return;
  }
}

function keep(): void {
  if (seq.peek() < 0 || needsSnapshot || signedOut.peek()) return;
  keptAt = Date.now();
  // A county's board takes a frame or two to store, so an unchanged one is only dated again.
  if (keptSeq !== appliedSeq()) {
    if (!remember(ownKey("board"), { board: asSnapshot(), config: config.peek() })) return;
    keptSeq = appliedSeq();
  }
  remember(ownKey("board-at"), currentAt.peek());
}

function forgetBoard(): void {
  keptSeq = -1;
  remember(ownKey("board"), undefined);
}

/** On signing out: the next person at this screen must not find the board. */
export function leave(): void {
  signedOut.value = true;
  forgetBoard();
}
