/** What the MDC sounds for. The officer's eyes are on the road. */
import { liveRows, onNew } from "../client/board";
import { stale } from "../client/feed";
import { play, type Sound, soundWhile } from "../client/sounds";
import { withheld } from "./Checks";
import { keptDetail } from "./CurrentCall";
import { otherEmergencies } from "./Emergency";
import { unread } from "./Messages";
import { form, tab } from "./screen";
import { todo } from "./Todo";
import { isMine, standing, unit } from "./unit";

const REPEAT_SECONDS = 15;

export function startTones(): void {
  const lists: [Sound, () => { id: number }[]][] = [
    ["emergency", () => otherEmergencies.value],
    ["hit", () => withheld.value],
    ["message", () => [...unread.value]],
    ["message", () => liveRows("bolos")],
    ["timer", () => todo.value],
  ];
  for (const [sound, list] of lists) {
    // During the officer's own emergency the device keeps quiet.
    onNew(
      () => list().map(({ id }) => id),
      () => unit.peek()?.emergency || play(sound),
    );
  }
  onNew(
    () => (unit.value?.incident ? [unit.value.incident] : []),
    () => {
      const typing = form.peek() || document.activeElement?.matches("input, textarea");
      if (!typing) tab.value = "call";
    },
  );
  soundWhile("urgent", REPEAT_SECONDS, () => {
    const own = keptDetail.value?.assignments.findLast((each) => isMine(each.call_sign));
    const answered = keptDetail.value?.number === standing.value.call && own?.acknowledged_at;
    const waiting = ["alerted", "dispatched"].includes(standing.value.status);
    return waiting && !answered && !unit.value?.emergency;
  });
  onNew(
    () => (stale.value ? ["stale"] : []),
    () => unit.peek()?.emergency || play("stale"),
  );
}
