import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as kit from '../../test/recordings-kit';
import { DOWNLINK, EXAMPLE, jsonLines, type Pdu, SAMPLE } from '../../test/recordings-kit';
import type { Bench } from '../bench/bench';
import { loadBench } from '../bench/bench-file';
import { InputError } from '../bench/text-file';
import { CodecError, encode, toBits } from '../codec';
import { downlink, toMni, uplink } from '../pdus';
import { bothSides } from '../report/record';
import { RecordingJudge } from './judge';
import { Pseudonyms } from './pseudonyms';
import { MAX_KEPT } from './tally';
import { decodePdu, MAX_OPEN_CALLS, RecordedTraffic } from './traffic';

const BENCH = loadBench(join(EXAMPLE, 'bench.yaml'), { needsLink: false });
const [CLIR, REJECT, RIGHT] = ['restricted-caller-is-withheld', 'unsupported-is-rejected', 'caller-shown-is-right'];

async function judged(contents: unknown[] | string | Buffer, bench: Bench | null = BENCH, pseudonyms?: Pseudonyms) {
  const judge = new RecordingJudge(new Map(), bench ? (pseudonyms?.bench(bench) ?? bench) : undefined, pseudonyms);
  await judge.read('file', [Buffer.from(Array.isArray(contents) ? jsonLines(contents) : contents)]);
  const counts = (count: (tally: (typeof judge.tallies)[0]) => number) =>
    Object.fromEntries(judge.tallies.filter(count).map((tally) => [tally.monitor.id, count(tally)]));
  return {
    ...judge.summaries[0]!,
    tallies: judge.tallies,
    faults: counts(({ faults }) => bothSides(faults)),
    warnings: counts(({ warnings }) => warnings),
    held: counts(({ held }) => bothSides(held)),
  };
}

const up = (time: number, ssi: number, value: any): Pdu => ({
  direction: 'uplink',
  ssi,
  time,
  bits: encode(uplink, value).bits,
});
const down = (time: number, ssi: number, value: any): Pdu => ({
  direction: 'downlink',
  ssi,
  time,
  bits: encode(downlink, value).bits,
});
const valueOf = (pdu: Pdu): any => (decodePdu(pdu, {}) as any).value;
const changed = (pdu: Pdu, changes: object, more: Partial<Pdu> = {}): Pdu => ({
  ...(pdu.direction === 'uplink' ? up : down)(pdu.time, pdu.ssi, { ...valueOf(pdu), ...changes }),
  ...more,
});
const later = (pdus: Pdu[], ms: number) => pdus.map((pdu) => ({ ...pdu, time: pdu.time + ms }));

const [PLAIN_CALL, LEAKING_CALL] = [SAMPLE.slice(0, 11), SAMPLE.slice(11, 22)];
const [SET_UP, , OFFER] = PLAIN_CALL as [Pdu, Pdu, Pdu];
const REQUEST = { ...SAMPLE.at(-2)!, time: 0 };
const REFUSAL = down(50, REQUEST.ssi, { pdu: 'CMCE FUNCTION NOT SUPPORTED', notSupportedPduType: 16, pointer: 0 });

describe('a restriction that is not kept', () => {
  it('is a fault where the bench file gives the profile, even if it lists nobody else', async () => {
    const subscribers = { 'CLIR temporary, default allowed': [{ ssi: 1018, mni: BENCH.mni }] };
    expect(await judged(SAMPLE, { ...BENCH, subscribers })).toMatchObject({ faults: { [CLIR]: 1 }, warnings: {} });
  });

  it('is a warning where the subscription is unknown, and nothing where the caller has none', async () => {
    const { faults, warnings } = await judged(SAMPLE, null);
    expect([faults, warnings]).toEqual([{}, { [CLIR]: 1 }]);
    const ordinary = await judged(LEAKING_CALL, {
      ...BENCH,
      subscribers: { ordinary: [{ ssi: 1018, mni: BENCH.mni }] },
    });
    expect([ordinary.faults, ordinary.warnings]).toEqual([{}, {}]);
  });

  it('shows on the downlink alone only if it is permanent', async () => {
    const subscribed = (profile: string) => ({ ...BENCH, subscribers: { [profile]: [{ ssi: 1018, mni: BENCH.mni }] } });
    const heard = kit.osmoText(kit.blocksOf(DOWNLINK));
    expect((await judged(heard, subscribed('CLIR temporary, default restricted'))).faults).toEqual({});
    expect((await judged(heard, subscribed('CLIR permanent'))).faults).toEqual({ [CLIR]: 1 });
  });
});

describe('a missing reject', () => {
  const signOfLife = later(PLAIN_CALL, 6000);

  it('is a fault when the SwMI refuses the carrier, or is heard later', async () => {
    expect((await judged([REQUEST, REFUSAL])).faults).toEqual({ [REJECT]: 1 });
    expect((await judged([REQUEST, ...signOfLife])).faults).toEqual({ [REJECT]: 1 });
  });

  it.each([
    ['the recording ends', [REQUEST, ...PLAIN_CALL.slice(0, 3)]],
    ['something was lost', [REQUEST, 'garbled', ...signOfLife]],
    ['there is no clock', [REQUEST, ...signOfLife].map(({ time, ...pdu }) => pdu)],
    ['the refusal is of another PDU', [REQUEST, changed(REFUSAL, { notSupportedPduType: 8 })]],
    ['the refusal follows a gap', [REQUEST, 'garbled', REFUSAL]],
    ['the program was started again', [REQUEST, { type: 'hello', plays: 'network' }, ...signOfLife]],
  ])('is no fault when %s', async (_, lines) => {
    const { faults, held } = await judged(lines);
    expect([faults, held[REJECT]]).toEqual([{}, undefined]);
  });
});

describe('calls in a recording', () => {
  it('take a repeated U-SETUP for a copy, and the same call again for a new one', async () => {
    const { calls, held } = await judged([SET_UP, ...later(PLAIN_CALL, 400), ...later(PLAIN_CALL, 10_000)]);
    expect([calls, held[RIGHT]]).toEqual([2, 2]);
  });

  it('do not take an offer from elsewhere for that of a call being set up', async () => {
    const foreign = changed(OFFER, { callIdentifier: 99, callingParty: { ssi: 555 } });
    const { calls, faults, warnings } = await judged([...PLAIN_CALL.slice(0, 2), foreign, { ...foreign, ssi: 1003 }]);
    expect([calls, faults, warnings]).toEqual([3, {}, {}]);
  });

  it('survive a lost release and an identifier that is used again', async () => {
    const foreign = changed(OFFER, { callingParty: { ssi: 555 } }, { time: 20_000 });
    const { calls, faults } = await judged([...PLAIN_CALL.slice(0, 8), foreign]);
    expect([calls, faults]).toEqual([2, {}]);
  });

  it('are at fault where D-SETUP names another than the listed caller', async () => {
    const wrong = PLAIN_CALL.with(2, changed(OFFER, { callingParty: { ssi: 555 } }));
    expect((await judged(wrong)).faults).toEqual({ [RIGHT]: 1 });
    expect(await judged(wrong, null)).toMatchObject({ faults: {}, warnings: { [RIGHT]: 1 } });
  });

  it('know an unmarked group by its calls, from the downlink alone', async () => {
    const traffic = new RecordedTraffic();
    const { pdus } = await kit.read(kit.pcap(kit.packetsOf(kit.blocksOf(DOWNLINK))));
    const messages = pdus.map((pdu) => traffic.follow(pdu, decodePdu(pdu, {}))!);
    expect(messages.map(({ place }) => place.group)).toEqual(DOWNLINK.map(({ group }) => group));
    expect(traffic.takeAll().map(({ live, calling }: any) => [live, calling.place.ssi])).toEqual(
      [1001, 1018, 1020, 1020, 1001].map((ssi) => [false, ssi]),
    );
  });

  it('are each judged once however long the recording, with or without a clock', async () => {
    const rounds = Array.from({ length: 60 }, (_, i) => later(SAMPLE, i * 70_000)).flat();
    const once = await judged(SAMPLE);
    for (const pdus of [rounds, rounds.map(({ time, ...pdu }) => pdu)]) {
      const { calls, faults, held, tallies } = await judged(pdus);
      expect([calls, faults, held[RIGHT], held[REJECT]]).toEqual([300, { [CLIR]: 60 }, 60 * once.held[RIGHT], 60]);
      expect(tallies.flatMap(({ kept }) => kept)).toHaveLength(MAX_KEPT.faults);
    }
  });

  it('that never end are given up, so that memory is bounded', () => {
    const traffic = new RecordedTraffic();
    for (let id = 1; id <= MAX_OPEN_CALLS + 44; id++) {
      const pdu = { ...changed(OFFER, { callIdentifier: id }), kind: 'pdu', where: '' } as const;
      traffic.follow(pdu, decodePdu(pdu, {}));
    }
    expect([traffic.takeEnded().length, traffic.takeAll().length]).toEqual([44, MAX_OPEN_CALLS]);
  });
});

describe('an SS PDU that does not decode', () => {
  const broken = up(0, 1002, { pdu: 'U-FACILITY', routeing: 0, ssPdus: [{ pdu: 'RAW SS PDU', bits: '00000101100' }] });

  it('counts against the side that sent it, unless that is a tester', async () => {
    const { tallies } = await judged([broken]);
    expect(tallies.find(({ monitor }) => monitor.id === 'ss-pdus-decode')!.faults).toEqual({ terminal: 1, swmi: 0 });
    expect((await judged([{ type: 'hello', plays: 'terminals' }, broken])).faults).toEqual({});
  });

  it('counts as lost if a fragment of it may be missing', async () => {
    const sdu = kit.tmSdu(
      down(0, 1, { pdu: 'D-FACILITY', ssPdus: [{ pdu: 'RAW SS PDU', bits: '01'.repeat(90) }] }).bits,
    );
    const blocks = [kit.resource(1, sdu.slice(0, 81), { length: 63 }), kit.block(kit.macEnd(sdu.slice(150)), 124)];
    const { faults, lost } = await judged(kit.osmoText(blocks.map((bits) => ({ bits, time: 0 }))));
    expect([faults, lost.map(({ what }) => what)]).toEqual([{}, ['PDU that was not received whole']]);
  });
});

describe('pseudonyms', () => {
  const disguised = (pdu: Pdu, pseudonyms = new Pseudonyms()) =>
    pseudonyms.pdu({ ...pdu, kind: 'pdu', where: '' }, decodePdu(pdu, {}), {})!;

  it('leave the verdicts as they are, also where an identity hides in opaque bits', async () => {
    const proprietary = [{ owner: 1, contents: `101${toBits(1018, 24)}11` }];
    const hiding = LEAKING_CALL.with(2, changed(LEAKING_CALL[2]!, { callingParty: undefined, proprietary }));
    for (const pdus of [SAMPLE, hiding]) {
      const [{ faults, held }, anonymous] = [await judged(pdus), await judged(pdus, BENCH, new Pseudonyms())];
      expect([anonymous.faults, anonymous.held, faults[CLIR]]).toEqual([faults, held, 1]);
    }
  });

  it('replace identities, networks and numbers consistently, and blank the rest', () => {
    const pseudonyms = new Pseudonyms();
    const secrets = {
      callingParty: { ssi: 1002, mni: toMni(204, 1337) },
      externalSubscriberNumber: '+3161234',
      proprietary: [{ owner: 1, contents: '1101' }],
    };
    const [first, again] = [1, 2].map(() => disguised(changed(OFFER, secrets), pseudonyms));
    expect(again).toEqual(first);
    expect([first![0].ssi, (first![1] as any).value]).toMatchObject([
      9_000_001,
      {
        callingParty: { ssi: 9_000_001, mni: toMni(999, 1) },
        externalSubscriberNumber: '+0000001',
        proprietary: [{ contents: '0000' }],
      },
    ]);
  });

  it('keep only the header of a PDU that does not decode', () => {
    const [{ bits }, error] = disguised({ ...OFFER, bits: `${OFFER.bits}1` });
    expect([bits, error instanceof CodecError]).toEqual([
      OFFER.bits.slice(0, 19).padEnd(OFFER.bits.length + 1, '0'),
      true,
    ]);
  });

  it('change every identity and number in the vectors of the air interface', async () => {
    const { parse } = await import('yaml');
    const vectors = ['cmce', 'general', 'ci', 'cad', 'ccbs'].flatMap((name) => {
      const file = parse(readFileSync(join(EXAMPLE, '..', '..', 'vectors', `${name}.yaml`), 'utf8'));
      return (file.vectors ?? file).filter(({ as }: any) => ['ss', 'uplink', 'downlink'].includes(as));
    });
    const pairs = vectors.flatMap(({ as, bits }: any) => {
      const plain = String(bits).replace(/\s/g, '');
      if (!/^[01]+$/.test(plain)) return [];
      const pdu =
        as === 'ss'
          ? down(0, 1, { pdu: 'D-FACILITY', ssPdus: [{ pdu: 'RAW SS PDU', bits: plain }] })
          : { ...OFFER, direction: as, bits: plain };
      const [before, after] = [decodePdu(pdu, {}), disguised(pdu)?.[1]];
      return before instanceof CodecError || !after
        ? []
        : before.layout.map((leaf) => [leaf, disguised(pdu)[0].bits.substr(leaf.offset, leaf.bits.length)]);
    });
    const telling = pairs.filter(
      ([{ name, bits }]: any) =>
        /SSI$|extension$|MNI$|digits$|subscriber number$|number address$|^Mnemonic name$|Temporary/i.test(name) &&
        bits.includes('1'),
    );
    expect(telling.length).toBeGreaterThan(50);
    expect(telling.filter(([{ bits }, now]: any) => bits === now).map(([{ name }]: any) => name)).toEqual([]);
  });
});

describe('damage', () => {
  const blocks = kit.blocksOf(DOWNLINK);
  const edit = fc.record({
    at: fc.nat(),
    cut: fc.nat(300),
    put: fc.oneof(fc.uint8Array({ maxLength: 8 }), fc.constantFrom('\n', '0', '1', '9'.repeat(400))),
  });

  it.each<[string, string | Buffer]>([
    ['a station log', kit.stationLog(SAMPLE, 'blue')],
    ["a receiver's text", kit.osmoText(blocks)],
    ['pcap', kit.pcap(kit.packetsOf(blocks))],
    ['pcapng', kit.pcapng(kit.packetsOf(blocks))],
    ['JSON lines', jsonLines(SAMPLE)],
  ])('to %s costs only the PDUs near it, and never crashes', async (_, contents) => {
    const whole = await judged(contents);
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 3 }), fc.boolean(), async (edits, anonymize) => {
      const damaged = edits.reduce((bytes: Buffer, { at, cut, put }) => {
        const start = 60 + (at % (bytes.length - 60));
        return Buffer.concat([bytes.subarray(0, start), Buffer.from(put), bytes.subarray(start + cut)]);
      }, Buffer.from(contents));
      const { uplink: ups, downlink: downs } = await judged(damaged, BENCH, anonymize ? new Pseudonyms() : undefined);
      expect(ups + downs).toBeGreaterThanOrEqual(whole.uplink + whole.downlink - 6 * edits.length);
    });
    await fc.assert(property, { seed: 14, numRuns: 40 });
  });

  it('in the form of random blocks and bytes gives counts or one clear message', async () => {
    const bits = fc.uint8Array({ minLength: 34, maxLength: 34 }).map((bytes) =>
      [...bytes]
        .map((one) => toBits(one, 8))
        .join('')
        .slice(0, 268),
    );
    const property = fc.asyncProperty(
      fc.array(bits, { minLength: 20, maxLength: 30 }),
      fc.uint8Array(),
      async (random, bytes) => {
        const { format } = await judged(kit.osmoText(random.map((one, i) => ({ bits: one, time: i * 57 }))));
        expect(format).toBe('osmo-tetra output');
        await expect(judged(Buffer.from(bytes))).rejects.toThrow(InputError);
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 60 });
  });
});
