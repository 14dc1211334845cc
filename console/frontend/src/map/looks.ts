/** From the board's rows to markers. */
import { config } from "../client/board";
import type { Call, Unit } from "../client/types";
import { type CallLook, callStyle, type UnitLook, unitStyle } from "./markers";
import type { Palette } from "./palette";
import { type Fix, silence } from "./positions";
import type { Marker, Spot } from "./scene";

const MOVING_METERS_A_SECOND = 1;
/** With more in view, only the units that need watching are named. */
const MOST_NAMED = 120;
const SHORT_STATUS: Record<string, string> = { dispatched: "D", en_route: "ER", on_scene: "OS" };

interface Setting {
  colors: Palette;
  time: number;
  selected: string;
  seen: (spot: Spot) => boolean;
}

function toneOf(unit: Unit): UnitLook["tone"] {
  if (unit.emergency) return "danger";
  if (unit.incident) return unit.status === "on_scene" ? "there" : "sent";
  return unit.available ? "free" : "busy";
}

function labelOf(unit: Unit, age: string): string {
  const status = unit.status === "available" ? "" : (SHORT_STATUS[unit.status] ?? unit.status_name);
  const parts = [unit.call_sign, unit.emergency ? "EMERGENCY" : status, age && `(${age})`];
  return parts.filter(Boolean).join(" ");
}

export function unitMarkers(units: Unit[], fixes: Map<number, Fix>, setting: Setting): Marker[] {
  const { colors, time, seen } = setting;
  const placed = units.flatMap((unit) => {
    const fix = fixes.get(unit.id);
    return fix ? [{ unit, fix }] : [];
  });
  const crowded = placed.filter(({ fix }) => seen(fix)).length > MOST_NAMED;
  return placed.map(({ unit, fix }) => {
    const age = silence(fix, time);
    const stale = age !== "";
    const selected = unit.call_sign === setting.selected;
    const named = selected || unit.emergency || (!crowded && (placed.length < 300 || seen(fix)));
    const moving = !stale && (fix.speed ?? MOVING_METERS_A_SECOND) >= MOVING_METERS_A_SECOND;
    const small = crowded && !named && !unit.incident;
    const look: UnitLook = {
      label: named ? labelOf(unit, age) : "",
      tone: toneOf(unit),
      heading: moving && !small ? fix.heading : null,
      small,
      stale,
      selected,
    };
    return {
      id: `unit ${unit.call_sign}`,
      at: fix,
      look: `${Object.values(look)} ${colors.halo}`,
      style: () => unitStyle(colors, look),
    };
  });
}

export function callMarkers(calls: Call[], colors: Palette, selected: string): Marker[] {
  return calls.flatMap(({ number, type, priority, urgent, status, verified, lat, lon }) => {
    if (lat === null || lon === null) return [];
    const look: CallLook = {
      label: verified ? type : `${type} (unverified)`,
      priority,
      tone: priority === config.value?.priorities[0]?.level ? "danger" : urgent ? "sent" : "text",
      pending: status === "pending",
      selected: number === selected,
    };
    return {
      id: `call ${number}`,
      at: { lat, lon },
      look: `${Object.values(look)} ${colors.halo}`,
      style: () => callStyle(colors, look),
    };
  });
}
