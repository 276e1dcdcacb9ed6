import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { VOCABULARY } from '../steps';
import { resolvePics } from '../support/bench/pics';
import { decode } from '../support/codec';
import { basicServiceInformation, ROUTEING, toMni, uplink } from '../support/pdus';
import { referenceSite } from '../support/run/reference-bench';
import { optionsOfCall } from '../support/suite/call-options';
import { needsOf, whyNotApplicable } from '../support/suite/plan';
import { loadSuite, SHIPPED_FEATURES } from '../support/suite/suite';
import { choicesIn, departureFrom } from '../support/testers/set-up-check';
import { execute } from './executing';

const casesOf = (role: string) => {
  const path = join(__dirname, 'steps', `${role}.feature`);
  return loadSuite([path]).cases.filter(({ source }) => source.path === path);
};
const terminal = casesOf('terminal');
const swmi = casesOf('swmi');

/** A case's id says which verdict it should get, unless that is PASS. */
async function surprises(...args: Parameters<typeof execute>) {
  const { results } = await execute(...args);
  const wrong = results.filter(({ id, verdict }) => verdict !== (/fail|error/i.exec(id)?.[0].toUpperCase() ?? 'PASS'));
  return { results, wrong: wrong.map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`) };
}

describe('the steps', () => {
  it('work on a terminal over TNP1', async () => {
    const { results, wrong } = await surprises(referenceSite('terminal'), terminal);
    expect([results.length, wrong]).toEqual([terminal.length, []]);
  });

  it('work on a terminal over AT, which cannot pick one of two calls', async () => {
    const { results, wrong } = await surprises(referenceSite('terminal', { driver: 'at' }), terminal);
    expect(wrong).toEqual([]);
    expect(results.map(({ id }) => id).join(' ')).toBe(
      'set-up-duplex set-up-codec set-up-slots set-up-protected edges',
    );
  });

  it('work on a SwMI', async () => {
    const { results, wrong } = await surprises(referenceSite('swmi'), swmi);
    expect([results.length, wrong]).toEqual([swmi.length, []]);
    const sent = (id: string, name: string) =>
      results.find((one) => one.id === id)!.entries.find((entry) => entry.name.startsWith(name))!;
    expect(sent('late-entry', 'U-TX DEMAND').time).toBeGreaterThanOrEqual(12_000);
    expect(decode(uplink, sent('own-routeing', 'U-INFO').raw!.data).value).toMatchObject({
      facility: [{ routeing: ROUTEING.same }, { routeing: ROUTEING.other, mni: toMni(901, 9998) }],
    });
  });
});

describe('a kind of call', () => {
  it('has words for every basic service', () => {
    const { show, parse } = basicServiceInformation;
    const read = (text: string) => parse!(text, { options: {}, lookup: () => undefined });
    const all = Array.from({ length: 256 }, (_, value) => value);
    expect(all.map((value) => read(show!(value, {}).replace(/ \(\d+\)$/, '')))).toEqual(all);
    expect(read('Data 7.2 group, slots/codec 2')).toBe(0b00100110);
  });

  it.each([
    ['Basic service information', 'Data 7.2 individual', 'individual data'],
    [
      'Basic service information',
      'Data 2.4 N=1 broadcast, 2 slots',
      'group group.broadcast data data.protected data.multislot',
    ],
    ['Basic service information', 'Speech acknowledged group, encrypted', 'group group.acknowledged encryption'],
    ['Simplex/duplex selection', 'Duplex', 'individual duplex'],
    ['Hook method selection', 'Direct', 'individual direct'],
  ])('with the %s "%s" needs %s', (name, text, options) => {
    expect(optionsOfCall([{ name, text }], false).join(' ')).toBe(options);
  });

  it("that a stored PICS was not asked about excludes a shipped case, and none of the user's own", () => {
    const own = terminal.find(({ summary }) => summary.id === 'set-up-duplex')!;
    const shipped = { ...own, source: { ...own.source, path: join(SHIPPED_FEATURES, 'a.feature') } };
    const bench = {
      ...referenceSite('terminal').bench,
      pics: resolvePics({ default: true }, 'terminal', expect.fail as never),
    };
    const why = [own, shipped].map((test) => whyNotApplicable(test, needsOf(test, VOCABULARY), bench));
    expect(why).toEqual([undefined, 'the PICS answers no to duplex']);
  });
});

describe('a U-SETUP', () => {
  const plain = {
    calledParty: { ssi: 1 },
    basicServiceInformation: 0,
    simplexDuplexSelection: 0,
    requestToTransmit: 0,
  };
  const departure = (rows: object, sent: object) =>
    departureFrom({ parameters: { ...plain, ...rows }, elements: choicesIn({ ...rows }) }, { ...plain, ...sent }, 0);

  it.each([
    [{ simplexDuplexSelection: 1 }, {}, 'Simplex/duplex selection'],
    [{ requestToTransmit: 1 }, {}, 'Request to transmit'],
    [{ hookMethodSelection: 0 }, { hookMethodSelection: 1 }, 'Hook method selection'],
    [{ callPriority: 3 }, { callPriority: 0 }, 'Call priority'],
    [{ areaSelection: 3 }, { areaSelection: 0 }, 'Area selection'],
    [{ basicServiceInformation: 0b10000 }, {}, 'another basic service'],
    [{ basicServiceInformation: 0b100001 }, { basicServiceInformation: 0b100000 }, 'another basic service'],
  ])('must have %o', (rows, sent, named) => {
    expect(departure(rows, sent)).toContain(named);
  });

  it("may have the radio's own choice where the step makes none", () => {
    expect(departure({}, { simplexDuplexSelection: 1, basicServiceInformation: 0b10011 })).toBeUndefined();
  });
});
