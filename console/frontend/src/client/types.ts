/** The API's types, taken from the generated OpenAPI schema (`npm run schema`). */
import type { paths } from "./schema";

type Prefix = "/api/v1/centers/{slug}/";
type Route = keyof paths extends infer P ? (P extends `${Prefix}${infer R}` ? R : never) : never;
type Json<T> = T extends { responses: { 200: { content: { "application/json": infer J } } } }
  ? J
  : never;

/** What a GET of a center's route returns: `Reply<"incidents/{number}">`. */
export type Reply<R extends Route> = Json<paths[`${Prefix}${R}`]["get"]>;

export type Board = Reply<"board">;
export type Section = Exclude<keyof Board, "seq" | "now" | "config_version">;
export type Row<S extends Section> = Board[S][number];
export type BoardEvent = Reply<"events">["events"][number];
export type Config = Reply<"config">;
export type Call = Row<"incidents">;
export type Unit = Row<"units">;
export type Outcome = Json<paths[`${Prefix}commands`]["post"]>;
