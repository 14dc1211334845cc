import { shortTime } from "../../client/clock";
import { stale } from "../../client/feed";
import { Button, Tag } from "../parts";
import { notice, typeLine } from "../sending";
import { discard, type Line, lines, missedWarnings, sendAgain, waiting } from "./outbox";

interface Offer {
  label: string;
  line: string;
}

/** The server's latest reply, under any lines that have not been carried out. */
export function Replies() {
  const stuck = lines.value.filter(({ key }) => !waiting.value.includes(key));
  const unconfirmed = stuck.filter((line) => !line.refusal).length;
  const sending = lines.value.find(({ key }) => key === waiting.value[0]);
  // The last line's success must not pass for this one's.
  const { tone, text, outcome, problem } = (sending ? null : notice.value) ?? {};
  const unsaid = outcome?.warnings.filter((warning) => !text?.includes(warning)) ?? [];
  const warnings = new Set([...missedWarnings.value, ...unsaid]);
  // Longer scripts are rows of the board. An acknowledgment is only in the reply.
  const words = !outcome?.data.scripts && outcome?.script;
  const offers = (problem?.body.offers ?? []) as Offer[];
  return (
    <>
      {stuck.length > 0 && (
        <ul class="stuck" aria-label="Lines not carried out">
          {stuck.map((line) => (
            <Stuck key={line.key} line={line} />
          ))}
        </ul>
      )}
      <div class={`reply ${tone ?? ""}`} role="status" aria-label="Reply">
        {sending && (
          <span class="muted">
            Sending{waiting.value.length > 1 && ` ${waiting.value.length} lines`}…
          </span>
        )}
        {unconfirmed > 0 && (
          <Button kind="primary" disabled={stale.value} onClick={sendAgain}>
            Send {unconfirmed} kept {unconfirmed === 1 ? "line" : "lines"}
          </Button>
        )}
        {text && <bdi class="said">{text}</bdi>}
        {words && (
          <bdi class="words">
            <Tag tone="accent">Say</Tag> {words}
          </bdi>
        )}
        {[...warnings].map((warning) => (
          <bdi key={warning} class="warning">
            {warning}
          </bdi>
        ))}
        {offers.map(({ label, line }) => (
          <Button key={line} onClick={() => typeLine(line)}>
            {label}: <code>{line}</code>
          </Button>
        ))}
      </div>
    </>
  );
}

function Stuck({ line }: { line: Line }) {
  const edit = () => {
    discard(line);
    typeLine(line.typed);
  };
  return (
    <li>
      <Tag tone={line.refusal ? "danger" : "warn"}>
        {line.refusal ? "Refused" : "Not confirmed"}
      </Tag>
      <span class="muted">{shortTime(line.typedAt)}</span>
      <code class="typed">{line.typed}</code>
      <span class="grow">{line.refusal}</span>
      {line.refusal && <Button onClick={edit}>Edit</Button>}
      <Button kind="quiet" onClick={() => discard(line)}>
        Discard
      </Button>
    </li>
  );
}
