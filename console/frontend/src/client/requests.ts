/** Calls to this center's REST API. Paths are relative to it: `get("incidents/0006")`. */
import { signal } from "@preact/signals";
import { slug } from "./page";
import type { Outcome } from "./types";

const TIMEOUT_MS = 8000;
const RETRY_MS = [250, 1000, 2500];

/** The server answered, and said no. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly body: Record<string, unknown>,
  ) {
    super(typeof body.detail === "string" ? body.detail : `The server answered ${status}.`);
  }
}

/** No answer came, so a write may or may not have happened. Send it again with the same key. */
export class Unreachable extends Error {
  constructor(reason = "The server did not answer.") {
    super(reason);
  }
}

export type Query = Record<string, string | number | boolean | null | undefined>;

export interface WriteOptions {
  key?: string;
  retry?: boolean;
}

/** The console's name for itself, which the history keeps beside the person's. */
export const position = signal("");
export const signedOut = signal(false);

export function newKey(): string {
  // crypto.randomUUID is missing from pages that are not served over HTTPS.
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function apiUrl(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value != null && value !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `/api/v1/centers/${slug}/${path}${given.length ? `?${search}` : ""}`;
}

export function csrfToken(): string {
  const cookie = /(?:^|; )(?:__Host-)?csrftoken=([^;]+)/.exec(document.cookie)?.[1];
  return cookie ?? document.body.dataset.csrf ?? "";
}

export function get<T>(path: string, query?: Query, abort?: AbortSignal): Promise<T> {
  return exchange(apiUrl(path, query), {}, abort);
}

/** Every attempt carries one idempotency key, so a retry can never act twice. */
export async function write<T = Outcome>(
  method: "POST" | "PATCH" | "DELETE",
  path: string,
  body: unknown = {},
  { key = newKey(), retry = true }: WriteOptions = {},
): Promise<T> {
  const headers = {
    "Content-Type": "application/json",
    "Idempotency-Key": key,
    "X-CSRFToken": csrfToken(),
    "Watchboard-Position": position.peek().replace(/[^ -~]/g, "?"),
  };
  const waits = retry ? [...RETRY_MS] : [];
  for (;;) {
    try {
      return await exchange<T>(apiUrl(path), { method, headers, body: JSON.stringify(body) });
    } catch (error) {
      const wait = waits.shift();
      if (!(error instanceof Unreachable) || wait === undefined) throw error;
      await new Promise((resume) => setTimeout(resume, wait));
    }
  }
}

export function post<T = Outcome>(path: string, body?: unknown, options?: WriteOptions) {
  return write<T>("POST", path, body, options);
}

async function exchange<T>(url: string, init: RequestInit, abort?: AbortSignal): Promise<T> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), TIMEOUT_MS);
  abort?.addEventListener("abort", () => limit.abort());
  let response: Response;
  let text: string;
  try {
    response = await fetch(url, { ...init, signal: limit.signal });
    text = await response.text();
  } catch {
    throw new Unreachable();
  } finally {
    clearTimeout(timer);
  }
  const isJson = response.headers.get("Content-Type")?.includes("json");
  const body = isJson && text ? JSON.parse(text) : undefined;
  if (response.status >= 502) throw new Unreachable(body?.detail);
  signedOut.value = response.status === 401;
  if (response.ok) return body;
  throw new Problem(response.status, body ?? {});
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
