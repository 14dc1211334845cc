import { useState } from "preact/hooks";
import { config } from "../../client/board";
import { openVerb } from "../command/VerbForm";
import { KEYS } from "../frame/keys";
import { Block, Button, Empty, Field } from "../parts";
import { addPanel } from "../registry";

const FIRST_GROUPS = ["Calls", "Dispatch", "On a call", "Officer-initiated", "Units"];

function Help() {
  const [wanted, setWanted] = useState("");
  const fits = (...texts: string[]) =>
    texts.join(" ").toUpperCase().includes(wanted.trim().toUpperCase());
  const verbs =
    config.value?.verbs.filter((v) => v.allowed && fits(v.verb, v.help, v.group, ...v.aliases)) ??
    [];
  const used = new Set(verbs.map((verb) => verb.group));
  const groups = [...new Set([...FIRST_GROUPS, ...used])].filter((group) => used.has(group));
  const keys = KEYS.filter((key) => fits("keys", ...key));
  return (
    <>
      <div class="pad">
        <Field label="Find a verb or a key. Click a verb for its form.">
          <input
            type="search"
            value={wanted}
            onInput={(event) => setWanted(event.currentTarget.value)}
          />
        </Field>
      </div>
      {groups.map((group) => (
        <Block key={group} title={group}>
          <ul class="verbs">
            {verbs
              .filter((verb) => verb.group === group)
              .map(({ verb, help, examples, aliases }) => (
                <li key={verb}>
                  <Button onClick={() => openVerb(verb)}>{verb}</Button>
                  <span>
                    {help} {aliases.length > 0 && `Also ${aliases.join(", ")}.`}
                    {examples.map((example) => (
                      <code key={example}>{example}</code>
                    ))}
                  </span>
                </li>
              ))}
          </ul>
        </Block>
      ))}
      {keys.length > 0 && (
        <Block title="Keys">
          <ul class="verbs">
            {keys.map(([key, does]) => (
              <li key={key}>
                <kbd>{key}</kbd> {does}
              </li>
            ))}
          </ul>
        </Block>
      )}
      {!groups.length && !keys.length && <Empty>Nothing matches. Try a shorter word.</Empty>}
    </>
  );
}

addPanel({ id: "help", title: "Help", order: 1000, View: Help });
