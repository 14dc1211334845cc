import { newDraft } from "../entry/drafts";
import { openPanel } from "../selection";

export const KEYS = [
  ["Esc", "Back to the command line; again to clear it"],
  ["Tab", "Complete the word"],
  ["↑ ↓", "Earlier lines"],
  ["PgUp PgDn", "Select the call above or below"],
  ["F1", "Commands and keys (also ? on an empty line)"],
  ["F2", "New call form; Ctrl+Enter sends it"],
  ["F3", "Search"],
  ["F4", "Note on the selected call"],
  ["F6", "Pending, active, units; Enter opens a row's menu"],
  ["F7", "Log the script shown as broadcast"],
  ["F8", "To do"],
  ["F9", "The tabs beside the map"],
  ["F10", "Acknowledge an emergency"],
  ["@14:32", "Before any line: it happened then, not now"],
];

/** Runs once what was just opened is drawn, and before the next key press can land. */
export function focusOn(selector: string): void {
  queueMicrotask(() => document.querySelector<HTMLElement>(selector)?.focus());
}

export function focusCommandLine(): void {
  document.getElementById("command")?.focus();
}

export function showPanel(id: string, { focus = true } = {}): void {
  openPanel.value = id;
  if (focus) focusOn(".tool-body:not([hidden]) input");
}

function nextList(): void {
  const lists = [...document.querySelectorAll<HTMLElement>(".rows")];
  lists[(lists.indexOf(document.activeElement as HTMLElement) + 1) % lists.length]?.focus();
}

const ACTIONS: Record<string, () => void> = {
  Escape: focusCommandLine,
  F1: () => showPanel("help"),
  F2: () => newDraft(),
  F3: () => showPanel("search"),
  F4: () => focusOn("#note"),
  F6: nextList,
  F8: () => focusOn(".todos :is(button, .empty)"),
  F9: () => focusOn(".tools [aria-selected=true]"),
};

export function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const action = ACTIONS[event.key];
  if (action) {
    event.preventDefault();
    action();
    return;
  }
  // Typing with the focus left on a row or a button goes to the command line, not nowhere.
  const takesText = "textarea, select, input:not([type=checkbox], [type=radio], [type=range])";
  if (/^[\w?@]$/.test(event.key) && !(event.target as Element).matches(takesText)) {
    focusCommandLine();
  }
}
