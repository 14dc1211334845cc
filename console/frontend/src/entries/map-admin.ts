/** The admin's maps: drawing a beat or a place, and previewing an import. */
import { startDrawing } from "../map/admin/drawing";
import { startPreview } from "../map/admin/preview";
import "../map/admin/admin.css";

addEventListener("DOMContentLoaded", () => {
  for (const holder of document.querySelectorAll<HTMLElement>("[data-map]")) {
    const setting = JSON.parse(holder.querySelector("script")?.textContent ?? "{}");
    (holder.dataset.map === "preview" ? startPreview : startDrawing)(holder, setting);
  }
});
