/** The OpenLayers map, and the few things that screens ask of it. */
import { defaults as controls, ScaleLine } from "ol/control";
import { boundingExtent, containsCoordinate, type Extent, scaleFromCenter } from "ol/extent";
import Feature from "ol/Feature";
import type Geometry from "ol/geom/Geometry";
import Point from "ol/geom/Point";
import { defaults as interactions } from "ol/interaction";
import VectorLayer from "ol/layer/Vector";
import OpenMap from "ol/Map";
import { fromLonLat, transformExtent } from "ol/proj";
import VectorSource from "ol/source/Vector";
import type { StyleLike } from "ol/style/Style";
import View from "ol/View";
import { Ground } from "./ground";
import "ol/ol.css";
import "./map.css";

export interface Spot {
  lat: number;
  lon: number;
}

export interface Marker {
  id: string;
  at: Spot;
  /** The style is made again only when this changes. */
  look: string;
  style: () => StyleLike;
}

export const project = ({ lat, lon }: Spot) => fromLonLat([lon, lat]);

export class Scene {
  readonly ground = new Ground();
  readonly map: OpenMap;
  readonly view = new View({ center: [0, 0], zoom: 2, maxZoom: 20, enableRotation: false });
  // No spatial index: keeping one up would cost more than drawing every marker.
  private readonly markers = new VectorSource<Feature<Point>>({ useSpatialIndex: false });
  private readonly shapes = new VectorSource();

  constructor(target: HTMLElement) {
    this.map = new OpenMap({
      target,
      view: this.view,
      controls: controls({ attribution: false, rotate: false }).extend([
        new ScaleLine({ units: "us" }),
      ]),
      interactions: interactions({ onFocusOnly: false, pinchRotate: false }),
      layers: [
        this.ground,
        new VectorLayer({ source: this.shapes }),
        new VectorLayer({ source: this.markers, declutter: "markers" }),
      ],
    });
  }

  setMarkers(markers: Marker[]): void {
    const wanted = new Set(markers.map(({ id }) => id));
    const gone = this.markers.getFeatures().filter((each) => !wanted.has(String(each.getId())));
    this.markers.removeFeatures(gone);
    for (const { id, at, look, style } of markers) {
      const known = this.markers.getFeatureById(id);
      const feature = known ?? new Feature(new Point([0, 0]));
      const [x = 0, y = 0] = project(at);
      const [oldX, oldY] = feature.getGeometry()?.getFlatCoordinates() ?? [];
      if (x !== oldX || y !== oldY) feature.getGeometry()?.setCoordinates([x, y]);
      if (feature.get("look") !== look) {
        feature.set("look", look, true);
        feature.setStyle(style());
      }
      if (known) continue;
      feature.setId(id);
      this.markers.addFeature(feature);
    }
  }

  setShapes(shapes: [Geometry, StyleLike][]): void {
    this.shapes.clear();
    for (const [geometry, style] of shapes) {
      const feature = new Feature(geometry);
      feature.setStyle(style);
      this.shapes.addFeature(feature);
    }
  }

  /** The id of the marker nearest a pixel. A pin is hit by its head, which stands above its spot. */
  markerAt([x = 0, y = 0]: number[]): string | undefined {
    let nearest: string | undefined;
    let least = 16;
    for (const feature of this.markers.getFeatures()) {
      const id = String(feature.getId());
      const spot = feature.getGeometry()?.getFlatCoordinates() ?? [];
      const [atX = 0, atY = 0] = this.map.getPixelFromCoordinate([...spot]) ?? [];
      const away = Math.hypot(atX - x, atY - (id.startsWith("call") ? 20 : 0) - y);
      if (away < least) [nearest, least] = [id, away];
    }
    return nearest;
  }

  /** A test for whether a spot is on screen; a margin below 1 leaves out the edges. */
  inView(margin = 1): (spot: Spot) => boolean {
    const extent = this.view.calculateExtent();
    scaleFromCenter(extent, margin);
    return (spot) => containsCoordinate(extent, project(spot));
  }

  showAll(degrees: Extent): void {
    const extent = transformExtent(degrees, "EPSG:4326", "EPSG:3857");
    this.view.fit(extent, { padding: [12, 12, 12, 12], maxZoom: 17 });
  }

  frame(spots: Spot[]): void {
    this.view.fit(boundingExtent(spots.map(project)), { padding: [60, 50, 50, 50], maxZoom: 16.5 });
  }

  /** Moves only if the spot is out of sight, and keeps the zoom that the person chose. */
  reveal(spot: Spot): void {
    if (!this.inView(0.85)(spot)) this.view.setCenter(project(spot));
  }
}
