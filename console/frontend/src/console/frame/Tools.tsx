import { panels } from "../registry";
import { openPanel } from "../selection";
import { Guarded } from "./Guarded";
import { PopOut } from "./windows";

/** The map, and the other panels as tabs beside it. */
export function Tools() {
  const all = panels();
  const current = all.find(({ id }) => id === openPanel.value) ?? all[0];
  if (!current) return null;

  const step = (event: KeyboardEvent) => {
    const move = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const next = move && all.at((all.indexOf(current) + move) % all.length);
    if (!next) return;
    openPanel.value = next.id;
    document.getElementById(`tab-${next.id}`)?.focus();
  };

  return (
    <section class="pane tools" aria-label="Map and tools">
      <div class="pane-head">
        <div class="tabs grow" role="tablist" aria-label="Tools" onKeyDown={step}>
          {all.map(({ id, title, badge }) => (
            <button
              type="button"
              role="tab"
              key={id}
              id={`tab-${id}`}
              tabIndex={id === current.id ? 0 : -1}
              aria-selected={id === current.id}
              onClick={() => {
                openPanel.value = id;
              }}
            >
              {title}
              {badge && <Badge count={badge} />}
            </button>
          ))}
        </div>
        <PopOut id={current.id} title={current.title} />
      </div>
      {all.map(
        ({ id, View }, index) =>
          // The first is the map, which keeps its place and its tiles while another is open.
          (index === 0 || id === current.id) && (
            <div
              key={id}
              class="tool-body"
              role="tabpanel"
              // biome-ignore lint/a11y/noNoninteractiveTabindex: so that the keyboard can scroll it
              tabIndex={0}
              aria-labelledby={`tab-${id}`}
              hidden={id !== current.id}
            >
              <Guarded View={View} />
            </div>
          ),
      )}
    </section>
  );
}

function Badge({ count }: { count: () => number }) {
  const value = count();
  return value ? <span class="badge">{value}</span> : null;
}
