document.querySelector("[data-print]")?.addEventListener("click", () => print());

// Paper is white whatever the theme, and has no way to unfold a table.
let theme;
addEventListener("beforeprint", () => {
  theme = document.documentElement.dataset.theme;
  document.documentElement.dataset.theme = "light";
  for (const folded of document.querySelectorAll("details")) folded.open = true;
});
addEventListener("afterprint", () => {
  document.documentElement.dataset.theme = theme;
});
