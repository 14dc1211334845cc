/** Streets, water, parks and beats, drawn from the center's own vector tiles. */
import Feature, { type FeatureLike } from "ol/Feature";
import MVT from "ol/format/MVT";
import Point from "ol/geom/Point";
import LayerGroup from "ol/layer/Group";
import VectorLayer from "ol/layer/Vector";
import VectorTileLayer from "ol/layer/VectorTile";
import { fromLonLat } from "ol/proj";
import VectorSource from "ol/source/Vector";
import VectorTileSource from "ol/source/VectorTile";
import { Circle, Fill, Stroke, Style, Text } from "ol/style";
import type { Options as TextOptions } from "ol/style/Text";
import type { Reply } from "../client/types";
import { font, type Palette } from "./palette";

export type Overview = Reply<"map">;

/** Width at zoom 15, color, and the zoom from which the name shows. Later ones draw on top. */
const ROADS: Record<string, [width: number, color: keyof Palette, namedFrom: number]> = {
  path: [1, "faint", 16.5],
  service: [1.6, "minor", 16],
  local: [3.2, "local", 14],
  ramp: [2.6, "freeway", 99],
  collector: [4.2, "local", 13],
  arterial: [5.4, "major", 11.5],
  highway: [6, "major", 11],
  freeway: [6.4, "freeway", 11],
};
const ORDER = Object.keys(ROADS);

const zoomAt = (resolution: number) => Math.round(Math.log2(156543.034 / resolution) * 2) / 2;

const TYPES = "Street St,Avenue Ave,Boulevard Blvd,Road Rd,Drive Dr,Court Ct,Lane Ln,Place Pl";
const SHORT_TYPES = new Map(TYPES.split(",").map((pair) => pair.split(" ") as [string, string]));
const DIRECTION = /^(?:([NS])o[ru]th(?:(e|w)[ae]st)?|([EW])[ae]st)$/;

/** A name must fit along its street to be drawn at all. Some files pad numbers: 03RD ST. */
function shortened(name: string): string {
  const words = name.replace(/^0+(?=\d)/, "").split(" ");
  const short = words.map((word, place) => {
    const isEnd = words.length > 2 && (place === 0 || place === words.length - 1);
    const direction = isEnd && DIRECTION.exec(word)?.slice(1).join("").toUpperCase();
    return direction || (place > 0 && SHORT_TYPES.get(word)) || word;
  });
  return short.join(" ");
}

function lettering(colors: Palette, color: string, options: TextOptions): Text {
  const stroke = new Stroke({ color: colors.halo, width: 3 });
  return new Text({ fill: new Fill({ color }), stroke, ...options });
}

function road(colors: Palette, kind: string, zoom: number): Style[] {
  const [base, color] = ROADS[kind] ?? [3, "local"];
  const width = Math.max(base * 1.62 ** (zoom - 15), base / 4.5);
  const zIndex = 30 + ORDER.indexOf(kind);
  if (kind === "path") {
    const stroke = new Stroke({ color: `${colors.faint}80`, width: 1, lineDash: [2, 4] });
    return [new Style({ stroke, zIndex: 9 })];
  }
  if (zoom < 14 && color !== "freeway") {
    const thin = color === "major" ? colors.farMajor : colors.far;
    return [new Style({ stroke: new Stroke({ color: thin, width: width * 0.8 }), zIndex })];
  }
  const casing = new Stroke({ color: colors.casing, width: width + (zoom < 14 ? 0.9 : 1.6) });
  return [
    new Style({ stroke: casing, zIndex: 10 }),
    new Style({ stroke: new Stroke({ color: colors[color], width }), zIndex }),
  ];
}

function streetName(colors: Palette, kind: string, zoom: number): Style[] {
  if (zoom < (ROADS[kind]?.[2] ?? 14)) return [];
  const rank = ORDER.indexOf(kind);
  const text = lettering(colors, rank > 1 ? colors.label : colors.faint, {
    font: font((zoom >= 16 ? 12 : 10.5) + (rank > 4 ? 0.5 : 0), rank > 4 ? 600 : 500),
    placement: "line",
    maxAngle: 0.4,
    repeat: 420,
    padding: [3, 3, 3, 3],
  });
  return [new Style({ text, zIndex: 60 + rank })];
}

function terrain(colors: Palette, kind: string, isArea: boolean, zoom: number): Style[] {
  const isWater = kind === "water";
  const shape = new Style({
    fill: new Fill({ color: isWater ? colors.water : colors.park }),
    stroke: isWater ? new Stroke({ color: colors.shore, width: isArea ? 0.6 : 1.8 }) : undefined,
    zIndex: isWater ? 3 : 2,
  });
  const text = lettering(colors, colors.faint, {
    font: font(11, 400, "italic"),
    placement: isArea ? "point" : "line",
  });
  return zoom < 13 ? [shape] : [shape, new Style({ text, zIndex: 55 })];
}

function styles(colors: Palette, layer: string, kind: string, isArea: boolean, zoom: number) {
  const land = new Style({ fill: new Fill({ color: colors.land }), zIndex: 1 });
  const outline = (color: string, width: number, lineDash?: number[]) =>
    new Style({ stroke: new Stroke({ color, width, lineDash }), zIndex: 45 });
  const small = (options: TextOptions) => lettering(colors, colors.faint, options);
  switch (layer) {
    case "streets":
      return road(colors, kind, zoom);
    case "names":
      return streetName(colors, kind, zoom);
    case "terrain":
      return terrain(colors, kind, isArea, zoom);
    case "beats":
      return [land, outline(`${colors.border}a0`, zoom < 14 ? 1.2 : 1.8)];
    case "limits":
      return [land, outline(colors.faint, 1.2, [7, 5])];
    case "arrows": {
      const text = small({ text: "→", font: font(12), placement: "line", keepUpright: false });
      text.setStroke(null);
      return [new Style({ text, zIndex: 50 })];
    }
    case "blocks":
      return zoom < 16.5 ? [] : [new Style({ text: small({ font: font(10, 400) }), zIndex: 53 })];
    case "places": {
      const image = new Circle({ radius: 2.5, fill: new Fill({ color: colors.faint }) });
      const text = small({ font: font(11, 400), offsetY: 11, padding: [6, 6, 6, 6] });
      return [new Style({ image, text, zIndex: 52 })];
    }
    default:
      return zoom < 17.5 ? [] : [new Style({ text: small({ font: font(10, 400) }), zIndex: 51 })];
  }
}

export class Ground extends LayerGroup {
  private readonly tiles = new VectorTileLayer({ className: "map-ground", declutter: "ground" });
  private readonly beatNames = new VectorLayer({
    className: "map-ground",
    declutter: "ground",
    maxZoom: 16,
  });
  private url = "";
  private failed = false;

  constructor() {
    super();
    this.getLayers().extend([this.tiles, this.beatNames]);
  }

  /** `tilesUrl` ends before the zoom. Called again after an outage, it fetches what was missed. */
  show(tilesUrl: string, { version, max_zoom, beats }: Overview): void {
    const url = `${tilesUrl}/{z}/{x}/{y}?version=${version}`;
    if (url === this.url && !this.failed) return;
    this.url = url;
    this.failed = false;
    const source = new VectorTileSource({ url, format: new MVT(), maxZoom: max_zoom });
    source.on("tileloaderror", () => {
      this.failed = true;
    });
    this.tiles.setSource(source);
    const features = beats.map(
      ({ name, lat, lon }) => new Feature({ name, geometry: new Point(fromLonLat([lon, lat])) }),
    );
    this.beatNames.setSource(new VectorSource({ features }));
  }

  paint(colors: Palette): void {
    const made = new Map<string, Style[]>();
    this.tiles.setStyle((feature: FeatureLike, resolution: number) => {
      const { layer, kind, name } = feature.getProperties();
      const isArea = feature.getGeometry()?.getType().endsWith("Polygon") ?? false;
      const zoom = zoomAt(resolution);
      const key = `${layer} ${layer === "places" ? "" : kind} ${isArea} ${zoom}`;
      const found = made.get(key) ?? styles(colors, layer, kind, isArea, zoom);
      made.set(key, found);
      const text = layer === "arrows" ? undefined : found.at(-1)?.getText();
      text?.setText(layer === "names" ? shortened(name) : name);
      return found;
    });
    this.beatNames.setStyle((beat) => {
      const name: string = beat.get("name");
      const options = { text: name.toUpperCase(), font: font(name.length > 3 ? 12 : 20, 600) };
      return new Style({ text: lettering(colors, colors.border, options) });
    });
  }
}
