/**
 * The dissector shows the layout that the codec found, so this is no second opinion on the codec. It checks the way
 * from there: the capture, the Lua that reads each value from the frame's octets, the fields and the nesting.
 */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { codecOptions } from '../support/bench/bench';
import { loadVectors, shippedVectorFiles, type Vector } from '../support/bench/vectors';
import { bitsToBytes, bytesToBits, CodecError, type CodecOptions, toBits } from '../support/codec';
import { roseCodings } from '../support/links/isi/anf';
import { encodePss1 } from '../support/links/isi/pss1';
import { ENTITY } from '../support/links/isi/types';
import { tryDecode } from '../support/links/monitor';
import { codings, decodeAs } from '../support/pdus';
import { Fields, filterName } from '../support/report/dissector/fields';
import { Recorder } from '../support/testers/recorder';
import { ROOT } from './cli';
import { captured } from './dissector-kit';
import { hasTool, tsharkOutput } from './tools';

/** The other kinds are elements, which no frame carries alone. */
const PROTOCOLS: Record<string, string> = {
  ...{ uplink: 'cmce', downlink: 'cmce', ss: 'ss', tnp1: 'tnp1' },
  ...{ isiss: 'isiss', 'isiss-call': 'isiss', isigc: 'isigc', isiic: 'isiic' },
};
const ALL = shippedVectorFiles()
  .flatMap(loadVectors)
  .filter((vector) => vector.as in PROTOCOLS);

/** An SS PDU travels in a D-FACILITY, and an ISI PDU in a PSS1 FACILITY. */
function entryOf({ as: kind, bits }: Vector, options: CodecOptions) {
  const sent = kind === 'ss' ? `100000001${toBits(bits.length, 11)}${bits}0` : bits;
  const read = tryDecode(() => decodeAs(kind === 'ss' ? 'downlink' : kind, sent, options));
  const message = bitsToBytes(sent);
  const entity = kind === 'isigc' ? ENTITY.anfIsigc : kind === 'isiic' ? ENTITY.anfIsiic : ENTITY.anfIsiss;
  const apdus = [{ kind: 'invoke', invokeId: 1, source: entity, destination: entity, message } as const];
  const pss1 = { type: 'FACILITY', callReference: 1, toOriginator: false, facilities: [{ apdus }] } as any;
  const link = kind.startsWith('isi') ? 'isi' : kind === 'tnp1' ? 'tnp1' : 'air';
  const octets = link === 'isi' ? encodePss1(pss1, roseCodings(options)) : message;
  const raw = link === 'air' ? { format: 'bits', data: sent } : { format: 'hex', data: octets.toString('hex') };
  const outcome = read instanceof CodecError ? { name: read.pdu, error: read } : { coded: read };
  return new Recorder({ now: () => 0 } as any).record('user', { link, inbound: true, raw, ...outcome } as any);
}

function decodedByCommand(vectors: Vector[], edition: string) {
  const lines = new Map<Vector, any>();
  for (const kind of new Set(vectors.map((vector) => vector.as))) {
    const ofKind = vectors.filter((vector) => vector.as === kind);
    const command = [join(ROOT, 'bin', 'tnss.js'), 'decode', '--json', '--as', kind, '--edition', edition];
    const output = execFileSync(process.execPath, command, { input: ofKind.map(({ bits }) => bits).join('\n') });
    String(output)
      .trim()
      .split('\n')
      .forEach((line, i) => lines.set(ofKind[i]!, JSON.parse(line)));
  }
  return lines;
}

function framesOf(pdml: string) {
  const field = /<field name="(cmce|ss|tnp1|isi\w+)\.(\w+)" showname="(.*?)".*? show="(.*?)"/g;
  return pdml
    .split('<packet>')
    .slice(1)
    .map((packet) => ({
      malformed: packet.includes('name="_ws.malformed"'),
      broken: packet.includes('_ws.lua.error'),
      fields: [...packet.matchAll(field)].map(([, protocol, name, shown, value]) => ({ protocol, name, shown, value })),
    }));
}

describe.each(['2018', '1998'] as const)('the vectors of the %s edition', (edition) => {
  const options = codecOptions({ edition, codings: {} });
  const vectors = ALL.filter((vector) => (vector.edition ?? '2018') === edition);
  const valid = vectors.filter(({ error }) => !error);

  it.skipIf(!hasTool('tshark'))('are shown by tshark as tnss decode gives them, and malformed if invalid', () => {
    const operation = { id: codings.isiOperation.id, value: roseCodings(options).operation };
    const entries = vectors.map((vector) => entryOf(vector, options));
    const { capture, args } = captured(entries, { edition, codings: [operation] });
    const frames = framesOf(tsharkOutput(capture, [...args, '-T', 'pdml']));
    const decoded = decodedByCommand(valid, edition);
    expect(frames.length).toBe(vectors.length);
    expect(valid.length).toBeGreaterThan(edition === '2018' ? 300 : 3);

    vectors.forEach((vector, i) => {
      const { id, as: kind, error, pdu } = vector;
      const { malformed, broken, fields } = frames[i]!;
      expect({ id, malformed, broken }).toEqual({ id, malformed: error !== undefined, broken: false });
      if (error) return;
      const own = fields.filter(({ protocol }) => kind !== 'ss' || protocol === 'ss');
      expect([id, own[0]!.protocol, own[0]!.name]).toEqual([id, PROTOCOLS[kind], 'pdu']);
      if (pdu !== 'OTHER SS PDU') expect([id, own[0]!.value]).toEqual([id, pdu]);
      const elements = own.filter(({ name }) => name !== 'pdu');
      const layout: { name: string; bits: string }[] = decoded.get(vector).layout;
      // A field holds a number, or the bits themselves.
      const expected = layout.map(({ name, bits }, at) => ({
        name: filterName('ss', name).slice('ss.'.length),
        value: elements[at]?.value === bits ? bits : String(parseInt(bits, 2)),
      }));
      expect([id, elements.map(({ name, value }) => ({ name, value }))]).toEqual([id, expected]);
    });
  });

  it('have nearly all their fields from the declarations, with no trace to go by', () => {
    const fields = new Fields();
    fields.addDeclared(options);
    const declared = new Set(fields.all.map(({ filter }) => filter.replace(/^\w+/, 'ss')));
    const names = valid.flatMap(({ as: kind, bits }) => {
      const whole = kind.startsWith('isi') ? bytesToBits(bitsToBytes(bits)) : bits;
      return decodeAs(kind, whole, options).layout.map(({ name }) => filterName('ss', name));
    });
    const missing = [...new Set(names)].filter((name) => !declared.has(name));
    expect(missing.length).toBeLessThan(new Set(names).size / 20 + 1);
  });
});
