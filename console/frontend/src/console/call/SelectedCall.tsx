import { may, past } from "../../client/board";
import { useFetched } from "../../client/fetched";
import { slug } from "../../client/page";
import type { Call, Reply } from "../../client/types";
import { beatName } from "../../client/words";
import { callMenu } from "../command/menus";
import { openVerb } from "../command/VerbForm";
import { editCall, newDraft } from "../entry/drafts";
import { Guarded } from "../frame/Guarded";
import { PopOut } from "../frame/windows";
import { Priority, Timer, Waiting } from "../lists/cells";
import { dropTarget } from "../lists/dragging";
import { Button, Empty, Since, Tag, Typed } from "../parts";
import { callBlocks } from "../registry";
import { selectedCall, selectedNumber, selectedVersion } from "../selection";
import { Assignments } from "./Assignments";
import { Cautions, Details } from "./Details";
import { CallHistory, NoteField } from "./History";
import { Recommendation } from "./Recommendation";
import "./call.css";

export type Detail = Reply<"incidents/{number}">;

export function SelectedCall() {
  const number = selectedNumber.value;
  const open = selectedCall.value;
  const version = `${selectedVersion.value} ${open?.version} ${open?.hazard_count} ${open?.units}`;
  const { data: detail, error } = useFetched<Detail>(number ? `incidents/${number}` : null, {
    version,
  });
  // A call that is off the board comes as it is now, which must not pass for how it was then.
  const call = open ?? (past.value ? undefined : detail);
  const live = open && !past.value ? open : undefined;

  const blocks = (from: number, to: number) =>
    live &&
    callBlocks()
      .filter(({ order }) => order >= from && order < to)
      .map(({ id, View }) => <Guarded key={id} View={View} props={{ call: live }} />);

  return (
    <section
      class="pane selected"
      aria-label="Selected call"
      {...(live ? dropTarget("call", number) : {})}
    >
      <div class="pane-head">
        <h2 class="grow">
          {call ? (
            <>
              <span>Call </span>
              {number}
            </>
          ) : (
            "Selected call"
          )}
        </h2>
        {live && may("take_calls") && (
          <Button kind="quiet" onClick={() => editCall(number)}>
            Edit
          </Button>
        )}
        {live && (
          <button
            type="button"
            class="quiet"
            aria-haspopup="menu"
            onClick={(event) => callMenu(live, event.currentTarget)}
          >
            Actions
          </button>
        )}
        {call?.status === "closed" && may("take_calls") && (
          <Button kind="quiet" onClick={() => openVerb("REOPEN", number)}>
            Reopen
          </Button>
        )}
        {call && may("print_calls") && (
          <a
            class="button quiet"
            href={`/reports/${slug}/calls/${number}`}
            target="_blank"
            rel="noopener"
          >
            Print
          </a>
        )}
        {may("take_calls") && <Button onClick={newDraft}>+ New call</Button>}
        <PopOut id="call" title="Selected call" />
      </div>
      {!call && (
        <Empty>
          {past.value && number
            ? `${number} was not open at this moment. Click a call that was.`
            : (error ?? "Click a call, or press PgDn, to see it here.")}
        </Empty>
      )}
      {call && <Heading call={call} detail={detail} />}
      {call && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: so that the keyboard can scroll it
        <div class="call-body" key={number} tabIndex={0}>
          {error && <Empty>These details are not current. {error}</Empty>}
          <Cautions call={call} detail={detail} />
          {blocks(0, 20)}
          {detail && !past.value && <Assignments detail={detail} />}
          {live && <Recommendation call={live} />}
          {blocks(20, 60)}
          {detail && !past.value && <Details detail={detail} />}
          {blocks(60, Number.POSITIVE_INFINITY)}
          {detail && <CallHistory detail={detail} />}
        </div>
      )}
      {call && !past.value && may("add_notes") && <NoteField number={number} />}
    </section>
  );
}

function Heading({ call, detail }: { call: Call; detail?: Detail }) {
  const crossing = detail?.cross_streets.join(" / ");
  const about = [
    beatName(call.beat),
    crossing && `cross ${crossing}`,
    call.uncertainty_meters && `±${call.uncertainty_meters} m`,
  ];
  return (
    <div class="call-heading">
      <div class="call-title">
        <Priority level={call.priority} />
        <span class="grow">
          <b>{call.type}</b> {call.type_name}
        </span>
        {call.status === "closed" ? (
          <Tag>Closed {call.disposition}</Tag>
        ) : (
          <span class="muted age">
            {call.status} <Since at={call.received_at} />
          </span>
        )}
        {call.overdue && <Timer dueAt={call.due_at} of="call" />}
      </div>
      <div class="call-location">
        <Typed>
          {[call.location, !call.location.includes(call.sublocation) && call.sublocation]
            .filter(Boolean)
            .join(", ")}
        </Typed>
      </div>
      <div class="cluster">
        <span class="muted">{about.filter(Boolean).join(" · ")}</span>
        {!call.verified && <Tag tone="warn">Location not verified</Tag>}
        {call.weapons && <Tag tone="danger">Weapons</Tag>}
        {call.in_progress && <Tag tone="warn">In progress</Tag>}
        {call.just_occurred && <Tag>Just occurred</Tag>}
        {call.confidential && <Tag tone="warn">Confidential</Tag>}
        {call.response_code && <Tag>Code {call.response_code}</Tag>}
        {detail?.late_entry && <Tag>Late entry</Tag>}
        <Waiting call={call} />
      </div>
    </div>
  );
}
