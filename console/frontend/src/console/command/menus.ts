/** Row menus: the commands that fit a call or a unit as it stands. The rest are under "More". */
import { config, may } from "../../client/board";
import type { Call, Unit } from "../../client/types";
import { editCall } from "../entry/drafts";
import { focusOn, showPanel } from "../frame/keys";
import { shortNumber } from "../lists/cells";
import { type MenuItem, openMenu } from "../parts/Menu";
import { selectedCall, selectedSign, unitsBySign } from "../selection";
import { sendLine } from "../sending";
import { aboutCall, aboutUnit } from "./choices";
import { verbNamed } from "./reading";
import { openVerb } from "./VerbForm";

type Entry = MenuItem | false | null | undefined | "";

/** A label that ends in … opens the verb's form. Any other sends the line at once. */
function command(label: string, verb: string, ...values: string[]): Entry {
  const run = () =>
    label.endsWith("…") ? openVerb(verb, ...values) : sendLine([verb, ...values].join(" "));
  return verbNamed(verb)?.allowed && { label, hint: verb, run };
}

/** A sign that is all digits could be a call's number, and the @ says that it is not. */
export const unitWord = (sign: string): string => (/^[\d-]+$/.test(sign) ? `@${sign}` : sign);

const more = { label: "More commands…", hint: "F1", run: () => showPanel("help") };

function open(title: string, groups: Entry[][], anchor: MouseEvent | Element): void {
  openMenu(
    title,
    groups.map((group) => group.filter((entry) => !!entry)),
    anchor,
  );
}

export function callMenu(call: Call, anchor: MouseEvent | Element): void {
  const { number } = call;
  const policy = config.value?.policy;
  const pending = call.status === "pending";
  const unit = unitsBySign.value.get(selectedSign.value);
  const groups = [
    [
      pending && command("Dispatch the recommended units", "D", number),
      unit?.available && command(`Dispatch ${unit.call_sign}`, "D", number, unit.call_sign),
      command(pending ? "Dispatch other units…" : "Add units…", "D", number),
      pending &&
        (call.held_for
          ? command("Release the hold", "HOLD", number)
          : command("Hold for a unit…", "HOLD", number)),
      pending && command("Ask a supervisor to approve a unit…", "REQ", number),
      pending && command("Reset the timer…", "CK", number),
      policy?.response_codes && !call.response_code && command("Code 3 response", "C3", number),
    ],
    [
      may("add_notes") && { label: "Add a note", hint: "F4", run: () => focusOn("#note") },
      may("take_calls") && { label: "Edit…", run: () => editCall(number) },
      command("Change the priority…", "PRI", number),
      command("Add officer safety information…", "SAFETY", number),
      !call.confidential && command("Make confidential…", "CONF", number),
      command("Add a caller…", "CALLER", number),
      command("Add a premise hazard…", "HAZ", call.location),
    ],
    [
      command("Merge into another call…", "MERGE", number),
      command("Link to another call…", "LINK", number),
      pending && command("Schedule for later…", "SCHED", number),
      pending &&
        call.queue !== "dispatch" &&
        command("Move to the dispatch queue", "SCHED", number, "NOW"),
      pending &&
        policy?.has_desk &&
        call.queue !== "desk" &&
        command("Move to the desk queue…", "DESK", number),
      pending && command("Refer the caller elsewhere…", "REFER", number),
      pending && command("Transfer to another agency…", "XFER", number),
      pending && command("Discontinue…", "DISC", number),
      command("Close with a code…", "CL", number),
    ],
    [
      !pending && command("Pursuit mode", "PUR", number),
      !pending && command("Officer-involved shooting…", "OIS", number),
      command("Universal precautions…", "UP", number),
      more,
    ],
  ];
  open(`${shortNumber(number)} ${aboutCall(call)}`, groups, anchor);
}

export function unitMenu(unit: Unit, anchor: MouseEvent | Element): void {
  const sign = unit.call_sign;
  const call = selectedCall.value;
  const other = call && call.number !== unit.incident ? call : undefined;
  const onCall = [
    unit.status !== "on_scene" && command("Acknowledged", "ACK", sign),
    unit.status !== "en_route" && command("En route", "ER", sign),
    unit.status !== "on_scene" && command("On scene", "OS", sign),
    command("Code 4", "C4", sign),
    command("Clear…", "CL", unitWord(sign)),
    command("Will advise on cover", "WA", sign),
    command("Make primary", "PRIM", sign),
    command("Take off the call…", "CANCEL", sign),
    command("Preempt for another call…", "PRE", "", sign),
    command("Swap calls…", "SWAP", sign),
  ];
  const offCall = [
    !unit.available && command("Available", "AV", sign),
    command("Traffic stop…", "TS", sign),
    command("Subject stop…", "SS", sign),
    command("Other activity…", "OI", sign),
    command("Asks for a break…", "BRK", sign),
  ];
  const groups = [
    [
      other && command(`Dispatch to ${shortNumber(other.number)}`, "D", other.number, sign),
      other?.status === "pending" &&
        command(`Hold ${shortNumber(other.number)} for it`, "HOLD", other.number, sign),
    ],
    unit.incident ? onCall : offCall,
    [
      command("Check in 5 minutes", "CK", unitWord(sign), "5"),
      command("Check in…", "CK", unitWord(sign)),
      command("Set a status…", "ST", sign),
    ],
    [
      { label: "History", run: () => showPanel("unit", { focus: false }) },
      unit.teamed_with ? command("Split", "SPLIT", sign) : command("Team with…", "TEAM", sign),
      command("Change the call sign…", "SIGN", sign),
      !unit.incident && command("Log off…", "OFF", sign),
      command("Alert tone…", "TONE", sign),
      command("Close its channel…", "AIR", sign),
      command("Emergency…", "EM", sign),
      more,
    ],
  ];
  open(`${sign} ${aboutUnit(unit)}`, groups, anchor);
}
