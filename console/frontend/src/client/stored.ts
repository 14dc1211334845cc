import { effect, type Signal, signal } from "@preact/signals";

export function recall<T>(key: string): T | undefined {
  try {
    return JSON.parse(localStorage.getItem(`watchboard:${key}`) ?? "");
  } catch {
    return undefined;
  }
}

/** False when the browser's storage is full or turned off. `undefined` forgets the key. */
export function remember(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(`watchboard:${key}`);
    else localStorage.setItem(`watchboard:${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** A signal that outlives the page and, unless `shared` is false, follows other windows. */
export function stored<T>(key: string, initial: T, { shared = true } = {}): Signal<T> {
  const value = signal(recall<T>(key) ?? initial);
  let saved = value.peek();
  effect(() => {
    if (value.value === saved) return;
    saved = value.value;
    remember(key, saved);
  });
  addEventListener("storage", (event) => {
    if (!shared || event.key !== `watchboard:${key}`) return;
    saved = recall<T>(key) ?? initial;
    value.value = saved;
  });
  return value;
}
