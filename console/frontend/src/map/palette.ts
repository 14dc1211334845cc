/** The map's colors. The ground stays quiet, so that color means a unit or a call. */
const dark = {
  outside: "#0c1117",
  land: "#151c24",
  water: "#0d2740",
  shore: "#1c4568",
  park: "#15281f",
  casing: "#0e1319",
  minor: "#28323e",
  local: "#323e4c",
  major: "#4a596b",
  far: "#364352",
  farMajor: "#56667a",
  freeway: "#6b6248",
  label: "#b4c0ce",
  faint: "#8795a6",
  halo: "#121820",
  border: "#9a86cf",
  text: "#f2f6fa",
  onFill: "#08111c",
  free: "#5fd49c",
  sent: "#f2bd5a",
  there: "#7db6ff",
  busy: "#a7b2c0",
  route: "#5aa5ff",
  danger: "#ff6b61",
};

const light: Palette = {
  outside: "#e3e6e9",
  land: "#f1f0ec",
  water: "#b5d5ee",
  shore: "#8dbbe0",
  park: "#d2e6c9",
  casing: "#c5c9cf",
  minor: "#fafafa",
  local: "#ffffff",
  major: "#fff6d9",
  far: "#cbcfd4",
  farMajor: "#a9b0b9",
  freeway: "#f6cf85",
  label: "#36414e",
  faint: "#5c6877",
  halo: "#fbfbf9",
  border: "#7655bd",
  text: "#10161e",
  onFill: "#ffffff",
  free: "#0d7a4a",
  sent: "#9a5f00",
  there: "#0d55b3",
  busy: "#5a6675",
  route: "#1a6fe0",
  danger: "#c4231c",
};

export type Palette = typeof dark;
export const palettes = { dark, light };

export const font = (size: number, weight = 500, slant = "normal"): string =>
  `${slant} ${weight} ${size}px "Plex Sans", system-ui, sans-serif`;
