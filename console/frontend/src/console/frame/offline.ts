import { leave } from "../../client/feed";
import { ownKey } from "../../client/page";
import { remember } from "../../client/stored";

/** Browsers allow this only over HTTPS or on localhost. Elsewhere a reload needs the server. */
export async function keepPageOffline(): Promise<void> {
  if (!navigator.serviceWorker) return;
  await navigator.serviceWorker.register("/console/offline.js");
  const { active } = await navigator.serviceWorker.ready;
  await Promise.all([...document.fonts].map((font) => font.load()));
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  const icon = document.querySelector<HTMLLinkElement>("link[rel=icon]")?.href ?? "";
  const files = new Set([...loaded, icon].filter((url) => url.includes("/static/")));
  active?.postMessage([location.origin + location.pathname, ...files]);
}

export function leaveConsole(): void {
  leave();
  remember(ownKey("history"), undefined);
  void window.caches?.delete("watchboard-console");
}
