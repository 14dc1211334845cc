import type { Choice } from "../parts/Combo";
import { answersTo, choicesFor, matching, useLocationChoices, verbChoices } from "./choices";
import { readLine } from "./reading";

export interface Completion {
  choices: Choice[];
  /** Where the text that a choice replaces starts, and what goes after the choice. */
  start: number;
  ending: string;
}

/** Ways to finish the last word of `line`. */
export function useCompletion(line: string): Completion {
  const { word, current, pieces } = readLine(line);
  const isLocation = current?.field.kind === "location";
  const places = useLocationChoices(isLocation ? current.text : "");

  if (word && line.endsWith(word) && line.trim() === word) {
    return {
      choices: matching(verbChoices(), word),
      start: line.length - word.length,
      ending: " ",
    };
  }
  if (!current) return { choices: [], start: line.length, ending: "" };
  if (isLocation) {
    return { choices: places, start: current.start, ending: current === pieces.at(-1) ? "" : "; " };
  }

  const words = current.text.toUpperCase().split(/[\s,]+/);
  const typed = words.pop() ?? "";
  const asked = pieces.find(({ field }) => field.kind === "prompt");
  const all =
    (current.field.name === "answer" && answersTo(asked?.text)) ||
    choicesFor(current.field).filter(({ value }) => !words.includes(value));
  return { choices: matching(all, typed), start: line.length - typed.length, ending: " " };
}
