/** A file's shapes over the present map, with a ring at each problem in its report. */
import Feature from "ol/Feature";
import GeoJSON from "ol/format/GeoJSON";
import Point from "ol/geom/Point";
import VectorLayer from "ol/layer/Vector";
import { fromLonLat } from "ol/proj";
import VectorSource from "ol/source/Vector";
import { Circle, Fill, Stroke, Style } from "ol/style";
import { backdrop, colors, DEGREES, FIT, type MapSetting } from "./backdrop";

export function startPreview(holder: HTMLElement, setting: MapSetting & { preview: string }) {
  const map = backdrop(holder, setting, 0.6);
  const shapes = new GeoJSON().readGeometry(setting.preview, DEGREES);
  if (!shapes) return;
  const add = (features: Feature[], style: Style) =>
    map.addLayer(new VectorLayer({ source: new VectorSource({ features }), style }));
  add(
    [new Feature(shapes)],
    new Style({
      stroke: new Stroke({ color: colors.route, width: 1 }),
      fill: new Fill({ color: `${colors.route}22` }),
      image: new Circle({ radius: 2.5, fill: new Fill({ color: colors.route }) }),
    }),
  );
  map.getView().fit(shapes.getExtent(), FIT);

  const problems = [...document.querySelectorAll<HTMLElement>("[data-spot]")].map((button) => {
    const center = fromLonLat(button.dataset.spot?.split(",").map(Number) ?? []);
    button.addEventListener("click", () => {
      map.getView().animate({ center, zoom: 17, duration: 300 });
      holder.scrollIntoView({ block: "nearest" });
    });
    return new Feature(new Point(center));
  });
  const ring = new Circle({ radius: 9, stroke: new Stroke({ color: colors.danger, width: 2.5 }) });
  add(problems, new Style({ image: ring }));
}
