/** A board section that turns into a search of its whole log once words are typed. */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { config } from "../../client/board";
import { useFetched } from "../../client/fetched";
import type { Reply } from "../../client/types";
import { Empty } from "../parts";
import { Search } from "./forms";

interface Props<T> {
  /** The route that searches, and the member of its reply that holds the rows. */
  path: string;
  member: string;
  label: string;
  live: readonly T[];
  empty: string;
  show: (row: T) => ComponentChildren;
}

export function Searchable<T>({ path, member, label, live, empty, show }: Props<T>) {
  const [words, setWords] = useState("");
  const q = words.trim();
  const found = useFetched<Record<string, T[]>>(q ? path : null, {
    query: { q, ended: true },
    version: JSON.stringify(q && live),
    delay: 300,
  });
  const listed = q ? found.data?.[member] : live;
  return (
    <>
      <Search label={label} value={words} onChange={setWords} />
      {found.error && <Empty>{found.error}</Empty>}
      {listed?.map(show)}
      {listed?.length === 0 && <Empty>{q ? "Nothing has those words." : empty}</Empty>}
    </>
  );
}

export function newestFirst<T extends { id: number }>(rows: readonly T[]): T[] {
  return [...rows].sort((a, b) => b.id - a.id);
}

export function useRules(version?: unknown) {
  const since = `${config.value?.config_version} ${version}`;
  return useFetched<Reply<"information">>("information", { version: since }).data;
}
