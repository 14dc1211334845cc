import { computed } from "@preact/signals";
import { may } from "../../client/board";
import { ownKey } from "../../client/page";
import { stored } from "../../client/stored";

export const VIEWS = {
  dispatcher: "Dispatcher",
  "call-taker": "Call-taker",
  supervisor: "Supervisor",
};
export type View = keyof typeof VIEWS;

export const chosenView = stored<View | "">(ownKey("view"), "");

/** A view arranges the screen. What a person may do comes from their role alone. */
export const view = computed<View>(() => {
  if (chosenView.value) return chosenView.value;
  if (may("review")) return "supervisor";
  return may("take_calls") && !may("dispatch") ? "call-taker" : "dispatcher";
});
