import OpenMap from "ol/Map";
import { fromLonLat, transformExtent } from "ol/proj";
import View from "ol/View";
import { Ground, type Overview } from "../ground";
import { palettes } from "../palette";
import "ol/ol.css";

export interface MapSetting {
  tiles: string;
  overview: Overview;
}

export const colors = palettes.light;
export const DEGREES = { dataProjection: "EPSG:4326", featureProjection: "EPSG:3857" };
export const FIT = { padding: [30, 30, 30, 30], maxZoom: 17 };

/** The center's present map, at the top of `holder`. */
export function backdrop(holder: HTMLElement, { tiles, overview }: MapSetting, opacity = 1) {
  const target = Object.assign(document.createElement("div"), { className: "admin-map" });
  target.style.background = colors.outside;
  holder.prepend(target);
  const ground = new Ground();
  ground.setOpacity(opacity);
  ground.paint(colors);
  const view = new View({ center: fromLonLat([-98, 39]), zoom: 4, maxZoom: 21 });
  const map = new OpenMap({ target, view, layers: [ground] });
  if (overview.extent) {
    ground.show(tiles, overview);
    view.fit(transformExtent(overview.extent, "EPSG:4326", "EPSG:3857"), FIT);
  }
  return map;
}
