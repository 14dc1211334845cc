/** How units and calls look. Shape and words carry the status as well as color. */
import { type Extent, getCenter } from "ol/extent";
import Point from "ol/geom/Point";
import { Circle, Fill, Icon, RegularShape, Stroke, Style, Text } from "ol/style";
import type ImageStyle from "ol/style/Image";
import { font, type Palette } from "./palette";

export interface UnitLook {
  label: string;
  tone: "free" | "sent" | "there" | "busy" | "danger";
  /** Degrees from north, while it moves. */
  heading: number | null;
  stale: boolean;
  /** One of a crowd, with nothing to watch. */
  small: boolean;
  selected: boolean;
}

export interface CallLook {
  label: string;
  priority: number;
  /** As in the lists: red for the top priority, amber for the other urgent ones. */
  tone: "danger" | "sent" | "text";
  pending: boolean;
  selected: boolean;
}

const HEADING_STEP = 10;
const images = new Map<string, ImageStyle>();

/** A thousand units share a few dozen drawn images. */
function once(key: string, make: () => ImageStyle): ImageStyle {
  const image = images.get(key) ?? make();
  images.set(key, image);
  return image;
}

function drawn(path: string, fill: string, stroke: string, anchorY = 0.5, turn = 0): Icon {
  const img = document.createElement("canvas");
  img.width = img.height = 72;
  const pen = img.getContext("2d");
  if (pen) {
    pen.setTransform(2, 0, 0, 2, 36, 36);
    pen.rotate((turn * Math.PI) / 180);
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: 1.8, lineJoin: "round" });
    pen.fill(new Path2D(path));
    pen.stroke(new Path2D(path));
  }
  return new Icon({ img, scale: 0.5, anchor: [0.5, anchorY], declutterMode: "none" });
}

function caption(colors: Palette, label: string, color: string, always: boolean): Text {
  return new Text({
    text: label,
    font: font(11.5, 600),
    fill: new Fill({ color }),
    stroke: new Stroke({ color: colors.halo, width: 4 }),
    offsetY: 17,
    declutterMode: always ? "obstacle" : "declutter",
  });
}

function ring(color: string, radius: number, lift = 0): Style {
  const image = new Circle({
    radius,
    displacement: [0, lift],
    fill: new Fill({ color: `${color}30` }),
    stroke: new Stroke({ color, width: 2 }),
    declutterMode: "none",
  });
  return new Style({ image, zIndex: 8 });
}

export function unitStyle(colors: Palette, look: UnitLook): Style[] {
  const color = colors[look.tone];
  const [fill, edge] = look.stale ? [colors.halo, color] : [color, colors.halo];
  const turn =
    look.heading === null ? null : Math.round(look.heading / HEADING_STEP) * HEADING_STEP;
  const image = once(`unit ${fill} ${edge} ${turn} ${look.small}`, () => {
    if (look.small) return drawn("M-3.5 0 a3.5 3.5 0 1 0 7 0 a3.5 3.5 0 1 0 -7 0", fill, edge);
    if (turn !== null) return drawn("M0 -10 L7.5 8 L0 4 L-7.5 8 Z", fill, edge, 0.5, turn);
    const paint = { fill: new Fill({ color: fill }), declutterMode: "none" as const };
    const stroke = new Stroke({ color: edge, width: 1.8 });
    return look.tone === "there"
      ? new RegularShape({ ...paint, stroke, points: 4, radius: 8, angle: Math.PI / 4 })
      : new Circle({ ...paint, stroke, radius: 6.5 });
  });
  const stands = look.selected || look.tone === "danger";
  const text = look.label ? caption(colors, look.label, color, stands) : undefined;
  const marker = new Style({ image, text, zIndex: stands ? 9 : look.tone === "free" ? 1 : 2 });
  return stands ? [ring(look.tone === "danger" ? color : colors.text, 14), marker] : [marker];
}

const PIN = "M0 16 C-3 9 -10 4 -10 -4 A10 10 0 1 1 10 -4 C10 4 3 9 0 16 Z";

/** A waiting call is solid, and one with units is hollow. */
export function callStyle(colors: Palette, look: CallLook): Style[] {
  const color = colors[look.tone];
  const [fill, edge] = look.pending ? [color, colors.halo] : [colors.halo, color];
  const zIndex = look.selected ? 10 : look.tone === "text" ? 5 : 6;
  const priority = new Text({
    text: String(look.priority),
    font: font(12, 700),
    fill: new Fill({ color: look.pending ? colors.onFill : color }),
    offsetY: -19,
    declutterMode: "none",
  });
  const label = caption(colors, look.label, color, look.selected);
  label.setOffsetY(look.selected ? -45 : -39);
  return [
    ...(look.selected ? [ring(colors.route, 17, 20)] : []),
    new Style({
      image: once(`call ${fill} ${edge}`, () => drawn(PIN, fill, edge, 34 / 36)),
      text: priority,
      zIndex,
    }),
    new Style({ text: label, zIndex }),
  ];
}

export function pinStyle(colors: Palette): Style {
  const image = drawn(PIN, colors.route, colors.halo, 34 / 36);
  const text = caption(colors, "New call", colors.route, true);
  text.setOffsetY(-39);
  return new Style({ image, text, zIndex: 11 });
}

/** Like a highlighter, so that the names of the streets to take can still be read. */
export function routeStyle(colors: Palette, routed: boolean): Style {
  const dotted = { color: colors.route, width: 4, lineDash: [2, 9] };
  return new Style({
    stroke: new Stroke(routed ? { color: `${colors.route}80`, width: 8 } : dotted),
  });
}

const middleOf = (extent?: Extent) => extent && new Point(getCenter(extent));

export function closureStyle(colors: Palette): Style[] {
  const bars = new Stroke({ color: colors.danger, width: 6, lineDash: [4, 4], lineCap: "butt" });
  const text = caption(colors, "Closed", colors.danger, false);
  return [
    new Style({ stroke: new Stroke({ color: colors.halo, width: 8 }) }),
    new Style({ stroke: bars }),
    new Style({ text, geometry: (closure) => middleOf(closure.getGeometry()?.getExtent()) }),
  ];
}

export function uncertaintyStyle(colors: Palette): Style {
  return new Style({
    fill: new Fill({ color: `${colors.route}20` }),
    stroke: new Stroke({ color: colors.route, width: 1, lineDash: [4, 4] }),
  });
}
