import { shippedVectorFiles, type Vector } from '../bench/vectors';
import { isBits } from '../codec';
import { cellsOf, parsePhrase } from '../language/cells';
import { StepError } from '../language/failure';
import type { Payload, VectorName } from '../language/words';
import { ss } from '../pdus';
import type { Table } from '../suite/needs';
import { bitsOfVector, fillBits, findVector } from './bit-check';
import type { CaseRun } from './case-run';
import type { Actor } from './tester';

/** Sends what a step names, by the tester that plays `who`, or by the network to a `group`. */

function senderOf(test: CaseRun, who: string, group?: string): Actor {
  return group ? test.network.toGroup(test.cast.get(group)) : test.actor(who);
}

export function vectorNamed({ id, file }: VectorName): Vector {
  return findVector(id, file ? [file] : shippedVectorFiles());
}

export function send(test: CaseRun, who: string, message: string, table?: Table, group?: string): void {
  const { carriers, items } = parsePhrase(message);
  if (carriers.length > 1 || items.some((names) => names.length > 1))
    throw new StepError('the harness cannot send one PDU "or" another');
  const names = items.flat();
  const bare = carriers.length === 0 && !ss.members.has(names[0] ?? '');
  senderOf(test, who, group).send(bare ? message : carriers[0], bare ? [] : names, cellsOf(table));
}

/** The bits are a whole PDU, unless they have a carrier or are the vector of an SS PDU. */
export function sendBits(test: CaseRun, who: string, payload: Payload, carrier?: string, group?: string): void {
  const source = typeof payload === 'string' ? payload : vectorNamed(payload);
  const text = typeof source === 'string' ? fillBits(test, source) : bitsOfVector(test, source);
  const isSsPdu = carrier !== undefined || (typeof source !== 'string' && source.as === 'ss');
  const sender = senderOf(test, who, group);
  if (isSsPdu) sender.send(carrier, ['RAW SS PDU'], [{ name: 'Bits', text }]);
  else if (isBits(text)) sender.sendBits(text);
  else throw new StepError(`"${String(text).slice(0, 80)}" is not made of 0 and 1`);
}

export function issue(test: CaseRun, who: string, primitive: string, table?: Table): Promise<void> {
  return test.application(who).issue(primitive, cellsOf(table));
}
