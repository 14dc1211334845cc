import { effect } from "@preact/signals";
import { stored } from "./stored";

export const theme = stored<"dark" | "light">("theme", "dark");

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
