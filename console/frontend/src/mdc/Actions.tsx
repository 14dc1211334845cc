/** The buttons never move or swap, so a thumb learns where they are. The likely next one is lit. */
import { Tap } from "./parts";
import { type Form, form, open } from "./screen";
import { actOnCall, standing } from "./unit";

function progress(label: string, action: string, status: string): void {
  actOnCall(label, action, {}, { status });
  open("call");
}

export function Actions() {
  const { status, call } = standing.value;
  const free = call === null;
  const next = free ? "" : ({ en_route: "on_scene", on_scene: "clear" }[status] ?? "en_route");
  const lit = (step: string) => (next === step && !form.value ? "primary" : undefined);
  const opens = (wanted: Form) => ({
    pressed: form.value === wanted,
    on: () => (form.value = form.value === wanted ? null : wanted),
  });
  return (
    <section class="actions" aria-label="Actions">
      <Tap
        look={lit("en_route")}
        disabled={free || status === "en_route"}
        on={() => progress("En route", "en-route", "en_route")}
      >
        En route
      </Tap>
      <Tap
        look={lit("on_scene")}
        disabled={free || status === "on_scene"}
        on={() => progress("On scene", "on-scene", "on_scene")}
      >
        On scene
      </Tap>
      <Tap look={lit("clear")} disabled={free} {...opens("clear")}>
        Clear
      </Tap>
      <Tap {...opens("stop")}>Stop</Tap>
      <Tap {...opens("status")}>Status</Tap>
    </section>
  );
}
