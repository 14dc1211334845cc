import { useEffect, useState } from "preact/hooks";
import { may } from "../../client/board";
import { view } from "../frame/view";
import { ownPanel } from "../frame/windows";
import { shortNumber } from "../lists/cells";
import { Button } from "../parts";
import { Icon } from "../parts/Icon";
import { CallForm } from "./CallForm";
import {
  activeDraft,
  blankDraft,
  closeDraft,
  type Draft,
  drafts,
  findDraft,
  hasUnsent,
  newDraft,
} from "./drafts";
import "./entry.css";

function titleOf(draft: Draft): string {
  const { saved, values } = draft;
  if (saved) return `${shortNumber(saved.number)} ${values.type}${hasUnsent(draft) ? " •" : ""}`;
  return `${values.type} ${values.location}`.trim().slice(0, 22) || "New call";
}

/** The open call forms, one tab each. */
export function Entry() {
  const draft = findDraft(activeDraft.value) ?? (ownPanel ? undefined : drafts.value.at(-1));
  const alwaysOpen = view.value === "call-taker" && !ownPanel && may("take_calls");
  const [closing, setClosing] = useState("");

  useEffect(() => {
    if (alwaysOpen && !draft) blankDraft();
  }, [alwaysOpen, draft]);

  if (!draft) return null;
  const close = () =>
    hasUnsent(draft) && closing !== draft.id ? setClosing(draft.id) : closeDraft(draft.id);
  return (
    <section class="pane entry" aria-label="Call form">
      <div class="pane-head">
        <div class="tabs grow">
          {drafts.value.map((each) => (
            <button
              type="button"
              key={each.id}
              aria-pressed={each === draft}
              onClick={() => {
                activeDraft.value = each.id;
              }}
            >
              <bdi>{titleOf(each)}</bdi>
            </button>
          ))}
          <button type="button" onClick={newDraft}>
            + Another
          </button>
        </div>
        {closing === draft.id && <Button onClick={() => setClosing("")}>Keep</Button>}
        {closing === draft.id ? (
          <Button kind="danger" onClick={close}>
            Discard what is unsent
          </Button>
        ) : (
          <Button kind="quiet" label="Close the call form" onClick={close}>
            <Icon name="close" />
          </Button>
        )}
      </div>
      <CallForm key={draft.id} draft={draft} />
    </section>
  );
}
