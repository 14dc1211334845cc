/** Call forms. Every keystroke is stored, so a reload or a crash loses nothing. */
import { signal } from "@preact/signals";
import { may } from "../../client/board";
import { serverNow } from "../../client/clock";
import { ownKey } from "../../client/page";
import { get, newKey, reasonOf } from "../../client/requests";
import { stored } from "../../client/stored";
import type { Reply } from "../../client/types";
import { focusCommandLine, focusOn } from "../frame/keys";
import { notice } from "../sending";

export interface Point {
  lat: number;
  lon: number;
}

/** One unit's line on a paper card. Times are as written: 14:32. */
export interface Run {
  call_sign: string;
  dispatched_at: string;
  en_route_at: string;
  arrived_at: string;
  cleared_at: string;
}

/** The fields that the API takes under the same names. */
export const FACTS = {
  type: "",
  location: "",
  sublocation: "",
  priority: "",
  agency: "",
  source: "911",
  in_progress: false,
  just_occurred: false,
  weapons: false,
  has_suspect: false,
  confidential: false,
  minutes_ago: "",
  plate: "",
  contact_location: "",
  safety_information: "",
  requesting_agency: "",
  special_unit: "",
  answers: {} as Record<string, string>,
};

export const BLANK = {
  ...FACTS,
  point: null as Point | null,
  narrative: "",
  name: "",
  phone: "",
  address: "",
  units: "",
  paper_time: "",
  paper_at: null as number | null,
  disposition: "",
  runs: [] as Run[],
};

export type Values = typeof BLANK;

export interface Draft {
  /** Also the idempotency key of its entry. */
  id: string;
  values: Values;
  /** The first keystroke, which is when the call was received. */
  startedAt?: number;
  /** What was sent without an answer. It goes again unchanged, so that it is entered once. */
  unconfirmed?: Values;
  /** Once it is a call: what the server has, and the version that each field was last seen at. */
  saved?: { number: string; values: Values; version: number; seen: Record<string, number> };
  error?: string;
}

export const drafts = stored<Draft[]>(ownKey("drafts"), []);
export const activeDraft = signal("");

export const findDraft = (id: string) => drafts.value.find((draft) => draft.id === id);

export function changeDraft(id: string, change: (draft: Draft) => Partial<Draft>): void {
  drafts.value = drafts.value.map((draft) =>
    draft.id === id ? { ...draft, ...change(draft) } : draft,
  );
}

export function fill(id: string, values: Partial<Values>): void {
  changeDraft(id, (draft) => ({
    values: { ...draft.values, ...values },
    startedAt: draft.startedAt ?? serverNow(),
  }));
}

export function hasUnsent({ values, saved }: Draft): boolean {
  return JSON.stringify(values) !== JSON.stringify(saved?.values ?? BLANK);
}

function show(draft: Draft): void {
  if (!findDraft(draft.id)) drafts.value = [...drafts.value, draft];
  activeDraft.value = draft.id;
}

export function blankDraft(): void {
  const unused = drafts.value.find((draft) => !draft.saved && !hasUnsent(draft));
  show(unused ?? { id: newKey(), values: BLANK });
}

export function newDraft(): void {
  if (!may("take_calls")) return;
  // A form with nothing left to send has done its job by the time the next call comes.
  drafts.value = drafts.value.filter((draft) => hasUnsent(draft) || draft.unconfirmed);
  blankDraft();
  focusOn(".entry [name=type]");
}

export function closeDraft(id: string): void {
  drafts.value = drafts.value.filter((draft) => draft.id !== id);
  focusCommandLine();
}

export async function editCall(number: string): Promise<void> {
  try {
    show(drafts.value.find(({ saved }) => saved?.number === number) ?? (await draftOf(number)));
    focusOn(".entry [name=type]");
  } catch (error) {
    notice.value = { tone: "refused", text: reasonOf(error) };
  }
}

async function draftOf(number: string): Promise<Draft> {
  const call = await get<Reply<"incidents/{number}">>(`incidents/${number}`);
  const known = Object.entries(call).filter(([name]) => name in FACTS);
  const texts = known.map(([name, value]) => [
    name,
    typeof value === "number" ? String(value) : (value ?? ""),
  ]);
  const values = { ...BLANK, ...Object.fromEntries(texts) };
  return { id: newKey(), values, saved: { number, values, version: call.version, seen: {} } };
}
