import { useEffect, useState } from "preact/hooks";
import { stale } from "./feed";
import { apiUrl, get, type Query, reasonOf } from "./requests";

export interface Fetched<T> {
  data?: T;
  error?: string;
  /** False while `data` still answers an earlier query. */
  current: boolean;
}

interface Options {
  query?: Query;
  /** Fetch again whenever this changes. */
  version?: unknown;
  /** Wait for a pause in typing. */
  delay?: number;
}

/** A GET that follows its arguments, and is repeated after an outage. A null path asks nothing. */
export function useFetched<T>(path: string | null, options: Options = {}): Fetched<T> {
  const { query, version, delay = 0 } = options;
  const url = path === null ? null : apiUrl(path, query);
  const offline = stale.value;
  const [got, setGot] = useState<{ path?: string; url?: string; data?: T; error?: string }>({});

  useEffect(() => {
    if (path === null || url === null) return;
    const abort = new AbortController();
    const timer = setTimeout(async () => {
      try {
        const data = await get<T>(path, query, abort.signal);
        if (!abort.signal.aborted) setGot({ path, url, data });
      } catch (error) {
        if (abort.signal.aborted) return;
        const reason = reasonOf(error);
        setGot((old) => ({
          path,
          url,
          data: old.url === url ? old.data : undefined,
          error: reason,
        }));
      }
    }, delay);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [url, version, offline]);

  // One call's details must never show under another's heading.
  if (got.path !== path) return { current: false };
  return { data: got.data, error: got.error, current: got.url === url };
}
