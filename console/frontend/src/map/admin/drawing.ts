/** Draws and edits a form's point or area. The form itself holds it as WKT. */
import Feature from "ol/Feature";
import WKT from "ol/format/WKT";
import type Geometry from "ol/geom/Geometry";
import MultiPolygon from "ol/geom/MultiPolygon";
import Polygon from "ol/geom/Polygon";
import { Draw, Modify, Snap } from "ol/interaction";
import VectorLayer from "ol/layer/Vector";
import VectorSource from "ol/source/Vector";
import { Circle, Fill, Stroke, Style } from "ol/style";
import { backdrop, colors, DEGREES, FIT, type MapSetting } from "./backdrop";

interface Setting extends MapSetting {
  isArea: boolean;
  /** The other beats, to snap to and trace along. */
  borders: string[];
}

const AREA_HINT =
  "Click each corner, and the first again to finish. Corners snap to other beats. Afterward, " +
  "drag a border to move it, and Alt-click a corner to remove it.";

const wkt = new WKT();

function read(text: string): Feature[] {
  try {
    const shape = wkt.readGeometry(text, DEGREES);
    const parts: Geometry[] = shape instanceof MultiPolygon ? shape.getPolygons() : [shape];
    return parts.map((part) => new Feature(part));
  } catch {
    return []; // The server says what is wrong with typed text.
  }
}

function write(features: Feature[]): string {
  const shapes = features.flatMap((feature) => feature.getGeometry() ?? []);
  const areas = shapes.filter((shape) => shape instanceof Polygon);
  const whole = areas.length ? new MultiPolygon(areas) : shapes.at(-1);
  return whole ? wkt.writeGeometry(whole, { ...DEGREES, decimals: 7 }) : "";
}

export function startDrawing(holder: HTMLElement, setting: Setting): void {
  const text = holder.querySelector("textarea");
  if (!text) return;
  const map = backdrop(holder, setting);
  const source = new VectorSource({ features: read(text.value) });
  const neighbors = new VectorSource({ features: setting.borders.flatMap(read) });
  const stroke = new Stroke({ color: colors.route, width: 2.5 });
  const fill = new Fill({ color: `${colors.route}28` });
  const style = new Style({ stroke, fill, image: new Circle({ radius: 8, stroke, fill }) });
  map.addLayer(new VectorLayer({ source, style }));
  const extent = source.getExtent();
  if (extent && !source.isEmpty()) map.getView().fit(extent, FIT);

  const type = setting.isArea ? "Polygon" : "Point";
  const draw = new Draw({ type, traceSource: neighbors });
  const modify = new Modify({ source });
  for (const each of [modify, draw, new Snap({ source: neighbors })]) map.addInteraction(each);
  const drawing = (on: boolean) => draw.setActive(on || !setting.isArea);
  const store = () => {
    text.value = write(source.getFeatures());
  };
  drawing(source.isEmpty());
  modify.on("modifyend", store);
  draw.on("drawend", ({ feature }) => {
    if (!setting.isArea) source.clear();
    source.addFeature(feature);
    store();
    drawing(false);
  });
  // An outline that was never closed must not be lost on saving.
  text.form?.addEventListener("submit", () => setting.isArea && draw.finishDrawing());
  text.addEventListener("change", () => {
    source.clear();
    source.addFeatures(read(text.value));
  });

  const tools = document.createElement("p");
  const button = (textContent: string, onclick: () => void) =>
    tools.append(
      Object.assign(document.createElement("button"), {
        type: "button",
        className: "button",
        textContent,
        onclick,
      }),
    );
  if (setting.isArea) {
    const trace = Object.assign(document.createElement("input"), { type: "checkbox" });
    trace.addEventListener("change", () => draw.setTrace(trace.checked));
    const label = Object.assign(document.createElement("label"), { className: "map-trace" });
    label.append(trace, " Follow another beat's border between two clicks on it");
    tools.append(label);
    button("Undo last corner", () => draw.removeLastPoint());
    button("Draw another part", () => drawing(true));
    button("Start over", () => {
      draw.abortDrawing();
      source.clear();
      store();
      drawing(true);
    });
  }
  tools.append(setting.isArea ? AREA_HINT : "Click the map, or give latitude, longitude as text.");
  holder.prepend(tools);
}
