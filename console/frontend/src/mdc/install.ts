/** What lets the page open without signal: its service worker. */
import { signal } from "@preact/signals";

export const opensOffline = signal(false);

export async function startWorker(): Promise<void> {
  if (!("serviceWorker" in navigator)) return; // It needs HTTPS or localhost.
  navigator.serviceWorker.onmessage = ({ data }) => {
    opensOffline.value = data === "kept";
    document.body.dataset.opensOffline = String(opensOffline.value);
  };
  await navigator.serviceWorker.register("/mdc/worker.js").catch(() => undefined);
  const { active } = await navigator.serviceWorker.ready;
  await document.fonts.ready;
  // On a first visit these were fetched before the worker could see them.
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  const files = new Set(loaded.filter((url) => /\/static\/|\/map(\/tiles\/|$)/.test(url)));
  active?.postMessage([location.pathname, ...files]);
}

export function stayAwake(): void {
  const ask = () => navigator.wakeLock?.request("screen").catch(() => undefined);
  document.addEventListener("visibilitychange", ask);
  void ask();
}
