/** Wording that the console and the MDC share. */

/** "Beat 4", but plain "Westside". */
export const beatName = (beat: string): string =>
  /^(\d+|[A-Z])(,|$)/.test(beat) ? `Beat ${beat}` : beat;

/** `no_answer` becomes "No answer". */
export const inWords = (code: string): string =>
  code
    .replaceAll("_", " ")
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/^Ok$/, "OK");
