const PATHS = {
  window: "M9 2.5h4.5V7M13.5 2.5 7.5 8.5M11.5 10v3.5h-9v-9H6",
  close: "m4 4 8 8m0-8-8 8",
  more: "M3 8h.6M7.7 8h.6M12.4 8h.6",
  hazard: "M8 2 14.5 13.5h-13zM8 6.5v3M8 11.5v.1",
  lock: "M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5",
  hourglass: "M4 2.5h8L8 8l4 5.5H4L8 8z",
  bell: "M3 11.5h10L11.5 9V6a3.5 3.5 0 0 0-7 0v3zM7 13.8h2",
  note: "M2.5 3h11v8h-6l-3 3v-3h-2z",
  down: "m4 6 4 4 4-4",
};

/** With no `label` it is decoration. */
export function Icon({ name, label }: { name: keyof typeof PATHS; label?: string }) {
  return (
    <svg
      class={`icon ${name}`}
      viewBox="0 0 16 16"
      role="img"
      aria-label={label}
      aria-hidden={!label}
    >
      {label && <title>{label}</title>}
      <path d={PATHS[name]} />
    </svg>
  );
}
