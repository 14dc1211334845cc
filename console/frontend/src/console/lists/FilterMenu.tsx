import { config, rows } from "../../client/board";
import { Button, Field } from "../parts";
import { Dropdown } from "../parts/Dropdown";
import { netNames } from "../radio/air";
import { type Filters, filters, NO_FILTERS, naturally, shownCalls, unitOrder } from "./filters";

export function FilterMenu() {
  const chosen = Object.values(filters.value).flat();
  const hidden = rows("incidents").length - shownCalls.value.length;
  const summary = chosen.length > 2 ? `${chosen.length} filters` : `Only ${chosen.join(", ")}`;
  const label = `${summary} · ${hidden} ${hidden === 1 ? "call" : "calls"} hidden`;
  return (
    <Dropdown label={chosen.length ? label : "Filter"} marked={chosen.length > 0}>
      <Choices />
    </Dropdown>
  );
}

function Choices() {
  const beats = config.value?.beats ?? [];
  return (
    <>
      <Group
        name="agencies"
        title="Agencies"
        all={config.value?.agencies.map((a) => a.code) ?? []}
      />
      <Group name="nets" title="Nets" all={netNames()} />
      <Group name="beats" title="Beats" all={beats} />
      <Field label="Order of units">
        <select
          value={unitOrder.value}
          onChange={(event) => {
            unitOrder.value = event.currentTarget.value as "sign" | "status";
          }}
        >
          <option value="sign">By call sign</option>
          <option value="status">Available first</option>
        </select>
      </Field>
      <Button
        onClick={() => {
          filters.value = NO_FILTERS;
        }}
      >
        Show everything
      </Button>
    </>
  );
}

function Group({ name, title, all }: { name: keyof Filters; title: string; all: string[] }) {
  const chosen = filters.value[name];
  const values = [...new Set([...all, ...chosen])].sort(naturally);
  if (values.length < 2 && !chosen.length) return null;
  const toggle = (value: string) => {
    const next = chosen.includes(value) ? chosen.filter((v) => v !== value) : [...chosen, value];
    filters.value = { ...filters.value, [name]: next };
  };
  return (
    <fieldset class="checks">
      <legend>{title}</legend>
      {values.map((value) => (
        <label key={value}>
          <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} />
          {value}
        </label>
      ))}
    </fieldset>
  );
}
