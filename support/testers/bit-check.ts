import { resolve } from 'node:path';
import { suggest } from '../bench/suggest';
import { loadVectors, type Vector } from '../bench/vectors';
import { CodecError, headerValue, parseWord, Reader, toBits, UncodedError, Writer } from '../codec';
import { addressOf, ranged, ss } from '../pdus';
import { satisfies } from '../language/pattern';
import { Failure, StepError } from '../language/failure';
import type { Stage } from './tester';
import { spellRepeats } from '../language/repeats';

const loaded = new Map<string, Vector[]>();

/** Reads the files only as far as the one that holds the vector. */
export function findVector(id: string, files: readonly string[]): Vector {
  const prefix = id.split('-')[0]?.toLowerCase() ?? '';
  const likelyFirst = files
    .map((file) => resolve(file))
    .sort((a, b) => Number(b.endsWith(`${prefix}.yaml`)) - Number(a.endsWith(`${prefix}.yaml`)));
  for (const file of likelyFirst) {
    if (!loaded.has(file)) loaded.set(file, loadVectors(file));
    const vector = loaded.get(file)?.find((one) => one.id === id);
    if (vector) return vector;
  }
  const ids = likelyFirst.flatMap((file) => loaded.get(file) ?? []).map((one) => one.id);
  throw new StepError(`there is no vector "${id}"${suggest(id, ids)}`);
}

/** The bits of an SS PDU's type on this bench, and the unconfirmed codings that they rest on. */
function typeBitsOf(name: string, { session }: Stage): { bits: string; codings: string[] } | undefined {
  const typeField = ss.members.get(name)?.header[1];
  if (!typeField) return undefined;
  const cursor = new Writer(session.codec, name);
  return { bits: toBits(headerValue(typeField, cursor), typeField.width), codings: [...cursor.codings] };
}

const SS_TYPE_BITS = 6;

/** A vector is plain bits. One made under other codings would be sent, or expected, as some other PDU. */
export function bitsOfVector(stage: Stage, { id, as, pdu, bits, error }: Vector): string {
  const type = as === 'ss' && !error ? typeBitsOf(pdu, stage) : undefined;
  if (type?.codings.length && !bits.startsWith(type.bits, SS_TYPE_BITS))
    throw new UncodedError(`the vector "${id}" is no ${pdu} under this bench's ${type.codings.join(', ')}`);
  return bits;
}

const LIST = ranged(addressOf({ external: true }));

/** The bits of a list or range: those at the head of `received` if they hold the same identities, or else as written. */
function listBits({ cast, session }: Stage, text: string, received: string): string {
  const value = parseWord(LIST, text, cast.glossary('expect'));
  const reader = new Reader(received, session.codec, 'list');
  try {
    if (satisfies({ is: 'equal', value, asSet: true }, LIST.read(reader, 'List', {})))
      return received.slice(0, received.length - reader.remaining);
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
  }
  const writer = new Writer(session.codec, 'list');
  LIST.write(writer, parseWord(LIST, text, cast.glossary('send')), 'List', {});
  return writer.output;
}

/** Fills in what stands in braces, and drops the spaces. A {list of B, C} takes the form that it has in `received`. */
export function fillBits(stage: Stage, text: string, received = ''): string {
  return text
    .split(/\{list of ([^}]*)\}/)
    .reduce(
      (bits, part, i) => bits + (i % 2 ? listBits(stage, part, received.slice(bits.length)) : fillValues(stage, part)),
      '',
    );
}

/** {SSI of B}, {MNI of B}, {the call}, {type of PDU} and {$name:3} depend on the bench. */
function fillValues(stage: Stage, text: string): string {
  const { cast, recorder } = stage;
  const filled = spellRepeats(text).replace(/\{([^}]*)\}/g, (_, word: string) => {
    const type = typeBitsOf(/^type of (.+)$/.exec(word)?.[1] ?? '', stage);
    if (type) {
      recorder.restsOn(type.codings);
      return type.bits;
    }
    const [, name = '', width] = /^(\$\w+):(\d+)$/.exec(word) ?? [];
    const glossary = cast.glossary('send');
    const [value, size] = width
      ? [cast.captured.get(name), Number(width)]
      : word.startsWith('the call')
        ? [glossary.lookup('call', word), 14]
        : [word.startsWith('SSI of ') ? cast.get(word.slice(7)).ssi : glossary.lookup('mni', word), 24];
    if (typeof value !== 'number') throw new StepError(`{${word}} stands for nothing in this case`);
    return toBits(value, size);
  });
  return filled.replace(/\s/g, '');
}

/** Puts "x" for each "...", as many as make the bits fit `actual`, or else as make them as long. */
function stretch(bits: string, actual: string): string {
  const [head = '', ...rest] = bits.split('...');
  if (rest.length === 0 || !/^[01x]*$/.test(head + rest.join(''))) return bits;
  const pattern = [head, ...rest].map((part) => part.replaceAll('x', '.')).join('.*');
  if (new RegExp(`^${pattern}$`).test(actual)) return actual;
  const tail = rest.join('');
  return head.padEnd(actual.length - tail.length, 'x') + tail;
}

/** The choices in a step's bits, each filled in and stretched to fit `actual`. */
export function choicesOfBits(stage: Stage, text: string, actual = '0'): string[] {
  const choices = text.split(' or ').map((choice) => stretch(fillBits(stage, choice, actual), actual));
  if (choices.some((choice) => !/^[01x]+$/.test(choice))) throw new StepError(`"${text}" is not made of 0, 1 and x`);
  return choices;
}

/** Compares the PDU that the last step took with bits: "x" is either value, "..." any bits, and " or " a choice. */
export function checkBits(stage: Stage, text: string): void {
  const observation = stage.inbox.last;
  if (observation?.bits === undefined) throw new StepError('no step before this one has taken a PDU');
  const { bits: actual, layout = [], name, entry } = observation;
  const choices = choicesOfBits(stage, text, actual);
  const agreement = (choice: string): number => {
    const index = [...choice].findIndex((bit, i) => actual[i] === undefined || (bit !== 'x' && bit !== actual[i]));
    return index >= 0 ? index : choice.length === actual.length ? Infinity : choice.length;
  };
  const [expected = ''] = choices.sort((a, b) => agreement(b) - agreement(a) || 0);
  const index = agreement(expected);
  if (index === Infinity) return;

  const leaves = layout.filter((leaf) => !observation.carrier || leaf.owner === observation.parts[0]?.values);
  const start = leaves[0]?.offset ?? 0;
  const comparison = leaves.map(({ name: element, offset, bits, meaning }, i) => {
    const wanted = expected.slice(offset - start, i === leaves.length - 1 ? undefined : offset - start + bits.length);
    return {
      name: element,
      offset,
      received: bits,
      expected: wanted,
      meaning,
      differs: !new RegExp(`^${wanted.replaceAll('x', '.')}$`).test(bits),
    };
  });
  const row = comparison.find(({ differs }) => differs);
  const difference = {
    pdu: name,
    element: row?.name ?? 'length',
    expected: row?.expected ?? expected,
    actual: row?.received ?? actual,
    bit: start + index,
  };
  const message = `${name}: ${difference.element} is ${difference.actual}, expected ${difference.expected || 'nothing'} (first difference at bit ${difference.bit})`;
  throw new Failure({
    kind: 'mismatch',
    message,
    allowed: `${name} with the bits ${text}`,
    entry: entry.seq,
    difference,
    comparison,
  });
}
