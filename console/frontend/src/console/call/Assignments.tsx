import { may } from "../../client/board";
import { shortTime } from "../../client/clock";
import type { Unit } from "../../client/types";
import { unitMenu, unitWord } from "../command/menus";
import { openVerb } from "../command/VerbForm";
import { Status, Timer } from "../lists/cells";
import { Block, Button } from "../parts";
import { Icon } from "../parts/Icon";
import { unitsBySign } from "../selection";
import type { Detail } from "./SelectedCall";

export function Assignments({ detail }: { detail: Detail }) {
  if (!detail.assignments.length) return null;
  return (
    <Block title="Units">
      <ul class="unit-lines working">
        {detail.assignments.map((each) => {
          const unit = each.cleared_at ? undefined : unitsBySign.value.get(each.call_sign);
          return (
            <li key={`${each.call_sign}${each.dispatched_at}`}>
              <b>{each.call_sign}</b>
              <span class="grow">
                {unit && <Status unit={unit} />}
                <span class="muted">
                  {each.cleared_at &&
                    `${each.ending} ${shortTime(each.cleared_at)} ${each.clearance_code}`}
                  {unit?.code_4 && " · Code 4"}
                  {each.is_primary && " · primary"}
                </span>
              </span>
              {unit && <Timer dueAt={unit.due_at} of="unit" />}
              {unit && may("work_unit") && <Steps unit={unit} />}
            </li>
          );
        })}
      </ul>
    </Block>
  );
}

/** The buttons never change places, so a status from the car cannot redirect a click. */
function Steps({ unit }: { unit: Unit }) {
  const sign = unit.call_sign;
  const arrived = unit.status === "on_scene";
  return (
    <span class="cluster">
      <Button line={`ER ${sign}`} disabled={arrived || unit.status === "en_route"}>
        En route
      </Button>
      <Button line={`OS ${sign}`} disabled={arrived}>
        On scene
      </Button>
      <Button onClick={() => openVerb("CL", unitWord(sign))}>Clear</Button>
      <button
        type="button"
        class="quiet"
        aria-label={`More for ${sign}`}
        aria-haspopup="menu"
        onClick={(event) => unitMenu(unit, event.currentTarget)}
      >
        <Icon name="more" />
      </button>
    </span>
  );
}
