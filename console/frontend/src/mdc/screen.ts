import { signal } from "@preact/signals";

export type Tab = "call" | "calls" | "messages" | "checks" | "bolos" | "todo" | "more";
export type Form = "clear" | "stop" | "status" | "note" | "request";

export const tab = signal<Tab>("call");
/** Takes the tab's place until it is sent or put away. Nothing is modal. */
export const form = signal<Form | null>(null);

export function open(wanted: Tab): void {
  form.value = null;
  tab.value = wanted;
}
