/** Drag a unit to a call, or a call to a unit, to dispatch. It works between windows too. */
import { may } from "../../client/board";
import { slug } from "../../client/page";
import { sendLine } from "../sending";

type Kind = "call" | "unit";

const mediaType = (kind: Kind) => `application/x-watchboard-${slug}-${kind}`;

export function dropTarget(kind: Kind, name: string) {
  const wanted = mediaType(kind === "call" ? "unit" : "call");
  const mark = (event: DragEvent, on: boolean) =>
    (event.currentTarget as Element).toggleAttribute("data-target", on);
  return {
    onDragOver(event: DragEvent) {
      if (!event.dataTransfer?.types.includes(wanted)) return;
      event.preventDefault();
      mark(event, true);
    },
    onDragLeave: (event: DragEvent) => mark(event, false),
    onDrop(event: DragEvent) {
      mark(event, false);
      const other = event.dataTransfer?.getData(wanted);
      if (!other) return;
      event.preventDefault();
      void sendLine(kind === "call" ? `D ${name} ${other}` : `D ${other} ${name}`);
    },
  };
}

export function dragAndDrop(kind: Kind, name: string) {
  if (!may("dispatch")) return {};
  return {
    ...dropTarget(kind, name),
    draggable: true,
    onDragStart: (event: DragEvent) => event.dataTransfer?.setData(mediaType(kind), name),
  };
}
