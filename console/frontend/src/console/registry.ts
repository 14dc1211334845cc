/** How a file in `panels/` adds itself to the console. Lower `order` comes first. */
import type { ComponentType } from "preact";
import type { Call } from "../client/types";

interface Part<Props = object> {
  id: string;
  order: number;
  View: ComponentType<Props>;
  /** Leave it out unless this holds, as for a right: `() => may("review")`. */
  when?: () => boolean;
}

export interface Panel extends Part {
  title: string;
  /** How many things in it want attention. Shown on its tab. */
  badge?: () => number;
}

export interface TodoSource extends Part {
  count: () => number;
}

function slot<T extends { order: number; when?: () => boolean }>() {
  const parts: T[] = [];
  const add = (part: T): void => {
    parts.push(part);
    parts.sort((a, b) => a.order - b.order);
  };
  return [add, () => parts.filter((part) => part.when?.() ?? true)] as const;
}

/** A tab beside the map, about 600 by 560 pixels. It can also open in its own window. */
export const [addPanel, panels] = slot<Panel>();

/** Always mounted under the header. It renders a `<Banner>`, or null when all is well. */
export const [addBanner, banners] = slot<Part>();

/** One short line in the header. */
export const [addHeaderItem, headerItems] = slot<Part>();

/** A `<Block>` in the selected open call: under 20 is above its units, 60 below its details. */
export const [addCallBlock, callBlocks] = slot<Part<{ call: Call }>>();

/** `<TodoItem>`s in the to-do panel: timers and prompts are 18 to 24. */
export const [addTodos, todoSources] = slot<TodoSource>();
