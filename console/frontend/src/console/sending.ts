/** Every write from the console passes here, so that its reply shows above the command line. */
import { signal } from "@preact/signals";
import { past } from "../client/board";
import { expectSeq } from "../client/feed";
import { newKey, Problem, reasonOf, Unreachable, write } from "../client/requests";
import { play } from "../client/sounds";
import type { Outcome } from "../client/types";

export interface Notice {
  tone: "done" | "refused";
  text: string;
  outcome?: Outcome;
  problem?: Problem;
}

/** The reply to this console's latest write. */
export const notice = signal<Notice | null>(null);

let takeLine: ((text: string) => void) | undefined;

/** Writes that got no answer. Sending one again reuses its key, so that it cannot act twice. */
const unanswered = new Map<string, string>();

type Method = Parameters<typeof write>[0];

/** Throws what went wrong, after showing it. */
export async function attempt(
  path: string,
  body: object,
  how: { method?: Method; key?: string } = {},
) {
  const { method = "POST" } = how;
  const request = JSON.stringify([method, path, body]);
  const key = how.key ?? unanswered.get(request) ?? newKey();
  unanswered.delete(request);
  try {
    if (past.peek()) throw new Error("You are looking at the past. Return to live first.");
    const outcome = await write(method, path, body, { key });
    expectSeq(outcome.seq);
    notice.value = { tone: "done", text: outcome.message, outcome };
    return outcome;
  } catch (error) {
    let text = reasonOf(error);
    if (error instanceof Unreachable) {
      if (!how.key) unanswered.set(request, key);
      text = `Not confirmed. ${text} Sending it again cannot act twice.`;
    }
    notice.value = { tone: "refused", text, problem: error instanceof Problem ? error : undefined };
    play("refused");
    throw error;
  }
}

/** Write to a REST route. Null means that it was refused, and the dispatcher has been told why. */
export function send(path: string, body: object = {}, method?: Method): Promise<Outcome | null> {
  return attempt(path, body, { method }).catch(() => null);
}

export function sendLine(line: string): Promise<Outcome | null> {
  return send("commands", { line });
}

/** Start a line for the dispatcher to finish. */
export function typeLine(text: string): void {
  takeLine?.(text);
}

/** For the command line itself. */
export function onOffer(take: (text: string) => void): void {
  takeLine = take;
}
