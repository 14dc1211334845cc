/** The live map, for the console and the MDC. It fills its parent. */
import Circle from "ol/geom/Circle";
import LineString from "ol/geom/LineString";
import MultiLineString from "ol/geom/MultiLineString";
import { fromLonLat } from "ol/proj";
import { useEffect, useRef, useState } from "preact/hooks";
import { boardTime, config, past, rows } from "../client/board";
import { duration } from "../client/clock";
import { useFetched } from "../client/fetched";
import { apiUrl } from "../client/requests";
import { theme } from "../client/theme";
import type { Call, Reply, Unit } from "../client/types";
import type { Overview } from "./ground";
import { callMarkers, unitMarkers } from "./looks";
import { closureStyle, pinStyle, routeStyle, uncertaintyStyle } from "./markers";
import { palettes } from "./palette";
import { usePositions } from "./positions";
import { project, Scene, type Spot } from "./scene";

export interface BoardMapProps {
  calls: Call[];
  units: Unit[];
  selectedCall?: string;
  /** Its route to the selected call is drawn. With none, that of the call's first unit on its way. */
  selectedUnit?: string;
  onSelectCall?: (number: string) => void;
  onSelectUnit?: (sign: string) => void;
  /** A call that is still being typed. */
  pin?: Spot | null;
  /** For a vehicle: keep the selected unit and call in view, until the map is dragged. */
  follow?: boolean;
}

type Route = Reply<"incidents/{number}/route">;

const ROUTE_EVERY_MS = 10_000;
const CROWD = 200;
const REDRAW_WHILE_TYPING_MS = 4000;

let typingUntil = 0;
addEventListener("keydown", () => {
  typingUntil = performance.now() + 1000;
});

const spotOf = (call?: Call): Spot | undefined =>
  call?.lat != null && call.lon != null ? { lat: call.lat, lon: call.lon } : undefined;

export function BoardMap(props: BoardMapProps) {
  const { calls, units, selectedCall = "", selectedUnit = "", pin, follow = false } = props;
  const target = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const [scene, setScene] = useState<Scene>();
  const [dragged, setDragged] = useState(false);
  const colors = palettes[theme.value];
  const time = boardTime.value;
  const overview = useFetched<Overview>("map", { version: config.value }).data;
  const positions = usePositions();
  const { fixes } = positions;
  const closures = rows("closures");

  const call = calls.find(({ number }) => number === selectedCall);
  const callAt = spotOf(call);
  const unitAt = fixes.get(units.find((unit) => unit.call_sign === selectedUnit)?.id ?? -1);
  const driver = units.find(
    (unit) =>
      (selectedUnit ? unit.call_sign === selectedUnit : unit.incident === selectedCall) &&
      !(unit.incident === selectedCall && unit.status === "on_scene") &&
      fixes.has(unit.id),
  )?.call_sign;
  const asked = useFetched<Route>(
    callAt && driver && !past.value ? `incidents/${encodeURIComponent(selectedCall)}/route` : null,
    {
      query: { unit: driver },
      version: `${Math.floor(time / ROUTE_EVERY_MS)} ${callAt?.lat} ${closures.length}`,
    },
  );
  const route = asked.current ? asked.data : undefined;

  useEffect(() => {
    const element = target.current;
    if (!element) return;
    const made = new Scene(element);
    made.map.on("click", ({ pixel }) => {
      const [kind, name = ""] = made.markerAt(pixel)?.split(/ (.*)/) ?? [];
      if (kind === "call") latest.current.onSelectCall?.(name);
      if (kind === "unit") latest.current.onSelectUnit?.(name);
    });
    made.map.on("pointermove", ({ pixel, dragging }) => {
      if (dragging) setDragged(true);
      else element.style.cursor = made.markerAt(pixel) ? "pointer" : "";
    });
    setScene(made);
    return () => made.map.dispose();
  }, []);

  useEffect(() => scene?.ground.paint(colors), [scene, colors]);

  useEffect(() => {
    if (overview) scene?.ground.show(apiUrl("map/tiles"), overview);
  }, [scene, overview]);

  const everything = () => {
    const spots = [...calls.flatMap((each) => spotOf(each) ?? []), ...fixes.values()];
    if (overview?.extent) scene?.showAll(overview.extent);
    else if (spots.length) scene?.frame(spots);
  };
  const isBlank = !overview?.extent && !fixes.size && !calls.some(spotOf);
  useEffect(everything, [scene, String(overview?.extent), isBlank]);

  // Positions are read here, once a second, however fast they arrive. Drawing a crowd holds up a
  // key press, so during typing it is done less often.
  const sparing = units.length > CROWD && performance.now() < typingUntil;
  const redraw = sparing ? time - (time % REDRAW_WHILE_TYPING_MS) : time;
  useEffect(() => {
    scene?.setMarkers([
      ...unitMarkers(units, fixes, { colors, time, selected: selectedUnit, seen: scene.inView() }),
      ...callMarkers(calls, colors, selectedCall),
      ...(pin ? [{ id: "pin", at: pin, look: colors.route, style: () => pinStyle(colors) }] : []),
    ]);
  }, [scene, colors, redraw, positions, selectedCall, selectedUnit, pin?.lat, pin?.lon]);

  const doubt = callAt ? (call?.uncertainty_meters ?? 0) : 0;
  useEffect(() => {
    const flat = (line: number[][]) => line.map((point) => fromLonLat(point));
    const shapes: Parameters<Scene["setShapes"]>[0] = closures.map(({ lines }) => [
      new MultiLineString(lines.map(flat)),
      closureStyle(colors),
    ]);
    if (route) shapes.push([new LineString(flat(route.line)), routeStyle(colors, route.routed)]);
    if (callAt && doubt) {
      const radius = doubt / Math.cos((callAt.lat * Math.PI) / 180);
      shapes.push([new Circle(project(callAt), radius), uncertaintyStyle(colors)]);
    }
    scene?.setShapes(shapes);
  }, [scene, colors, closures, route, doubt, callAt?.lat, callAt?.lon]);

  const reveal = (spot?: Spot | null) => {
    if (spot && !follow) scene?.reveal(spot);
  };
  useEffect(() => reveal(unitAt), [scene, selectedUnit]);
  useEffect(() => reveal(callAt), [scene, callAt?.lat, callAt?.lon]);
  useEffect(() => reveal(pin), [scene, pin?.lat, pin?.lon]);

  const trip = () => {
    const turns = route?.line.map(([lon = 0, lat = 0]) => ({ lat, lon })) ?? [];
    const spots = [callAt, unitAt, ...turns].filter((at) => at !== undefined);
    if (spots.length) scene?.frame(spots);
  };
  useEffect(() => setDragged(false), [selectedCall]);
  const drifted = follow && unitAt && !scene?.inView(0.9)(unitAt) ? time : 0;
  useEffect(() => {
    if (follow && !dragged) trip();
  }, [scene, overview, dragged, route, drifted, callAt?.lat, Boolean(unitAt)]);

  const unplaced = units.filter((unit) => !unit.teamed_with && !fixes.has(unit.id)).length;
  return (
    <div
      class={`board-map ${follow ? "touch" : ""}`}
      style={{ background: overview?.beats.length ? colors.outside : colors.land }}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys, + and - move the map */}
      <div ref={target} class="map-view" role="application" aria-label="Map" tabIndex={0} />
      <div class="map-buttons">
        {(callAt || unitAt) && (
          <button type="button" onClick={() => (follow && dragged ? setDragged(false) : trip())}>
            {follow ? "Follow" : "Zoom to selection"}
          </button>
        )}
        <button type="button" onClick={everything}>
          Whole map
        </button>
      </div>
      {overview && !overview.extent && (
        <p class="map-empty">No map yet. An administrator can import one under Map in the admin.</p>
      )}
      <div class="map-notes">
        {route && (
          <p class="map-trip">
            {route.unit} {duration(route.eta_seconds * 1000)} · {(route.meters / 1609).toFixed(1)}{" "}
            mi
            {route.routed ? "" : " · straight line, no route"}
          </p>
        )}
        {call && !callAt && <p>{call.number} has no point on the map</p>}
        {unplaced > 0 && !follow && <p>{unplaced} with no position</p>}
        {overview?.credit && <p>{overview.credit}</p>}
      </div>
    </div>
  );
}
