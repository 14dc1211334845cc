import { computed } from "@preact/signals";
import { rows } from "../client/board";
import type { Row } from "../client/types";
import { view } from "./frame/view";
import { shownCalls, shownUnits } from "./lists/filters";
import { callsByNumber, unitsBySign } from "./selection";

export type Prompt = Row<"prompts">;

/** Whether it waits on this view's own role. A dispatcher also takes calls. */
export function isMine({ owner }: Prompt): boolean {
  return owner === view.value || (view.value === "dispatcher" && owner !== "supervisor");
}

/** A supervisor also watches what is urgent at the dispatcher's desk. */
export const isPressing = (prompt: Prompt): boolean =>
  prompt.urgent && (isMine(prompt) || view.value === "supervisor");

/** An officer who has not been heard from comes before anything else. */
const rank = (prompt: Prompt): number =>
  (prompt.kind === "welfare_check" ? 4 : 0) + (isMine(prompt) ? 2 : 0) + Number(prompt.urgent);

/** The most pressing first. Those about a call or a unit that is filtered out are left out. */
export const shownPrompts = computed(() => {
  const calls = new Set(shownCalls.value.map((call) => call.number));
  const units = new Set(shownUnits.value.map((unit) => unit.call_sign));
  const watched = ({ incident, unit }: Prompt) => {
    if (calls.has(incident ?? "") || units.has(unit ?? "")) return true;
    return !callsByNumber.value.has(incident ?? "") && !unitsBySign.value.has(unit ?? "");
  };
  return rows("prompts")
    .filter((prompt) => watched(prompt) && (view.value !== "call-taker" || isMine(prompt)))
    .sort((a, b) => rank(b) - rank(a) || a.id - b.id);
});
