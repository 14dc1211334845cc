import { signal } from "@preact/signals";
import { fromLocal, shortTime } from "../../client/clock";
import { useFetched } from "../../client/fetched";
import type { Reply } from "../../client/types";
import { CallLink, Empty, Field, Table, Typed } from "../parts";
import { addPanel } from "../registry";

const DAY_MS = 86_400_000;

/** Asked only on Enter, because each search is logged. */
const asked = signal({ q: "", from: "", to: "", times: 0 });

const midnight = (day: number) =>
  new Date(fromLocal(`${new Date(day).toISOString().slice(0, 10)}T00:00`)).toISOString();

function Search() {
  const { q, from, to, times } = asked.value;
  const query = {
    q,
    since: from && midnight(Date.parse(from)),
    until: to && midnight(Date.parse(to) + DAY_MS),
  };
  const { data, error } = useFetched<Reply<"search">>("search", { query, version: times });
  const submit = (event: Event) => {
    event.preventDefault();
    const typed = Object.fromEntries(new FormData(event.currentTarget as HTMLFormElement));
    asked.value = { ...asked.value, ...typed, times: times + 1 };
  };
  return (
    <>
      <form class="cluster pad search-form" onSubmit={submit}>
        <div class="grow">
          <Field label="Number, address, name, phone or plate">
            <input type="search" name="q" maxLength={200} autocomplete="off" defaultValue={q} />
          </Field>
        </div>
        <Field label="From">
          <input type="date" name="from" max="2999-12-31" defaultValue={from} />
        </Field>
        <Field label="To">
          <input type="date" name="to" max="2999-12-31" defaultValue={to} />
        </Field>
        <button type="submit">Find</button>
      </form>
      {error && <Empty>{error}</Empty>}
      {data && (
        <Table
          label="Calls found"
          rows={data.incidents}
          empty="No call matches. Try fewer words, or part of one."
          columns={[
            { title: "Call", cell: (call) => <CallLink number={call.number} /> },
            { title: "Received", cell: (call) => shortTime(call.received_at) },
            { title: "Type", cell: (call) => <span title={call.type_name}>{call.type}</span> },
            { title: "Location", cell: (call) => <Typed>{call.location}</Typed> },
            { title: "Outcome", cell: (call) => call.disposition ?? call.status },
          ]}
        />
      )}
      {data?.incidents.length === 50 && (
        <Empty>These are the newest 50. Add words or dates for others.</Empty>
      )}
    </>
  );
}

addPanel({ id: "search", title: "Search", order: 5, View: Search });
