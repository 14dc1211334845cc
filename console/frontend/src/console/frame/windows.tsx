import { slug } from "../../client/page";
import { Button } from "../parts";
import { Icon } from "../parts/Icon";

/** The one panel that this window shows, or "" in the main window. */
export const ownPanel = new URLSearchParams(location.search).get("panel") ?? "";

/** Alarms would echo from two windows, so this one sounds only if its main window is gone. */
export const mainWindowSounds = (): boolean =>
  Boolean(ownPanel && window.opener && !window.opener.closed);

export function PopOut({ id, title }: { id: string; title: string }) {
  if (ownPanel) return null;
  const popOut = () => open(`?panel=${id}`, `${slug}-${id}`, "popup,width=980,height=900");
  return (
    <Button kind="quiet" label={`Open ${title} in its own window`} onClick={popOut}>
      <Icon name="window" />
    </Button>
  );
}
