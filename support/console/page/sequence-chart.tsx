import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Message, Sequence } from '../view.js';
import { counted } from './words.js';

/** Wider elements are strings or nested PDUs, and no number. */
const WIDEST_NUMBER = 32;

const decimal = (bits: string): number | undefined =>
  bits.length > 0 && bits.length <= WIDEST_NUMBER ? parseInt(bits, 2) : undefined;

/** The message at fault, by its `seq`, and its first bit that differs. */
export interface Fault {
  entry?: number;
  bit?: number;
}

function Elements({ layout, bit = -1 }: { layout: Message['layouts'][number]; bit?: number }): VNode {
  return (
    <table class="elements">
      <thead>
        <tr>
          <th>Bit</th>
          <th>Element</th>
          <th>Bits</th>
          <th>Value</th>
          <th>Meaning</th>
        </tr>
      </thead>
      <tbody>
        {layout.map(({ offset, name, bits, meaning }) => (
          <tr class={offset <= bit && bit < offset + bits.length ? 'differs' : ''}>
            <td>{offset}</td>
            <td>{name}</td>
            <td>
              <code>{bits}</code>
            </td>
            <td>{decimal(bits)}</td>
            <td>{meaning}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Contents({
  message: { error, parameters = {}, layouts, raw },
  bit,
}: {
  message: Message;
  bit?: number;
}): VNode {
  const empty = !error && !raw && layouts.length === 0 && Object.keys(parameters).length === 0;
  return (
    <div class="contents">
      {error && <p class="alert">{error}</p>}
      <dl>
        {Object.entries(parameters).map(([name, value]) => (
          <>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </>
        ))}
      </dl>
      {layouts.map((layout) => (
        <Elements layout={layout} bit={layouts.length === 1 ? bit : undefined} />
      ))}
      {raw && <pre>{raw.data}</pre>}
      {empty && <p class="hint">It has no parameters.</p>}
    </div>
  );
}

/** What the radio sent on the air, and what passed between the harness and the operator, gives no answer away. */
const isHarmless = ({ link, inbound }: Message): boolean => link === 'operator' || (link === 'air' && inbound);

function labelOf({ link, name, raw, copy }: Message, veiled: boolean): string {
  if (veiled) return `${name.split(' + ')[0]} …`;
  const text = link === 'operator' || link === 'at' ? (raw?.data ?? name) : name;
  return copy ? `${text} (copy)` : text;
}

/** Users stand to the left of the IUT, and networks to its right. */
const sideOf = ({ party }: Message): string => (/^(network|neighbour)/.test(party) ? 'right' : 'left');

function Row({ message, veiled, fault }: { message: Message; veiled: boolean; fault?: Fault }): VNode {
  const { time, party, inbound, link, phase, name } = message;
  const [open, setOpen] = useState(false);
  if (link === 'note') return <li class="note">{name}</li>;
  const side = sideOf(message);
  const direction = inbound === (side === 'right') ? 'rightward' : 'leftward';
  const label = labelOf(message, veiled);
  return (
    <li class={`${phase} ${fault ? 'at-fault' : ''}`}>
      <button
        class="message"
        aria-label={`${inbound ? 'To' : 'From'} ${party}: ${label}`}
        aria-expanded={open && !veiled}
        disabled={veiled}
        onClick={() => setOpen(!open)}
      >
        <time>{Math.round(time)} ms</time>
        <span class={`arrow ${side} ${direction} ${link}`}>
          {/ /.test(party) && <small>{party}:</small>} {label}
        </span>
      </button>
      {open && !veiled && <Contents message={message} bit={fault?.bit} />}
    </li>
  );
}

interface Props {
  sequence: Sequence;
  /** Hides what would suggest an answer. */
  discreet?: boolean;
  fault?: Fault;
}

export function SequenceChart({ sequence: { messages, omitted }, discreet = false, fault }: Props): VNode {
  const shown = messages.filter((message) => !discreet || message.link === 'air' || isHarmless(message));
  return (
    <div class="sequence">
      <div class="lanes" aria-hidden>
        <span>User</span>
        <b>IUT</b>
        <span>Network</span>
      </div>
      <ol aria-label="Messages">
        {shown.map((message) => (
          <Row
            key={message.seq}
            message={message}
            veiled={discreet && !isHarmless(message)}
            fault={message.seq === fault?.entry ? fault : undefined}
          />
        ))}
      </ol>
      {shown.length === 0 && <p class="hint">No message has passed.</p>}
      {omitted > 0 && <p class="hint">The trace has {counted(omitted, 'more message')}.</p>}
    </div>
  );
}
