import { describe, expect, it } from 'vitest';
import { bitsToBytes, bytesToBits, decode, type Leaf } from '../support/codec';
import { type Channel, ignore } from '../support/links/channel';
import type { Clock } from '../support/links/clock';
import { Deframer, frameOf, PROTOCOL, toWire } from '../support/links/ppp/framing';
import { type Datagram, decodeDatagram, encodeDatagram } from '../support/links/ppp/udp';
import { tnp1 } from '../support/pdus';
import { referenceSite } from '../support/run/reference-bench';
import { loadSuite } from '../support/suite/suite';
import { tnss } from './cli';
import { execute } from './executing';

const terminal = loadSuite().cases.filter(({ summary }) => summary.role === 'terminal');
const named = (...ids: string[]) => terminal.filter(({ summary }) => ids.includes(summary.id));
/** One case in five, so that every service has some. */
const sample = terminal.filter((_, i) => i % 5 === 0);
const CALLS = named('CI-MS-CLIR-01-restriction', 'CI-MS-CLIP-01-an-ssi');
const READ_BACK = named('CI-MS-CLIR-02-restriction', 'CI-MS-CLIR-01-restriction');
const [IDENTIFY, SET_PROFILE] = ['1402', '1412'];
const TERMINATE = { request: 5, ack: 6 };

/** How a radio differs from the reference terminal. PDUs are in hex. */
interface Habits {
  /** Changes a PDU on its way to the harness. */
  says?(pdu: string): string;
  /** Answers a request in the reference's place; with "", by nothing. */
  answers?(request: string): string | undefined;
  /** Takes a PPP frame from the harness in the reference's place, and gives those that go back. */
  takes?(frame: Buffer): Buffer[] | undefined;
  /** How long it ignores the line after its Terminate-Ack. */
  lingers?: number;
}

const lcp = (code: number, text = '') =>
  frameOf(PROTOCOL.lcp, Buffer.concat([Buffer.of(code, 1, 0, 4 + text.length), Buffer.from(text)]));
const isLcp = (frame: Buffer, code: number) => frame.readUInt16BE(2) === PROTOCOL.lcp && frame[4] === code;
const datagramIn = (frame: Buffer) =>
  frame.readUInt16BE(2) === PROTOCOL.ip ? (decodeDatagram(frame.subarray(4)) as Datagram) : undefined;
const carrying = (datagram: Datagram, hex: string) =>
  frameOf(PROTOCOL.ip, encodeDatagram({ ...datagram, payload: Buffer.from(hex, 'hex') }, 1));

/** Stands between the harness and the reference, which writes each PPP frame in one piece. It keeps to clause 8.4.5.19. */
function disguise(line: Channel, clock: Clock, habits: Habits, requests: string[]): Channel {
  let [deafUntil, failures] = [0, 0];
  const toHarness = (frame: Buffer) => void clock.after(0, () => near.onData(toWire(frame)));
  const framed = (handle: (frame: Buffer) => void, pass: (bytes: Buffer) => void) => (bytes: Buffer) =>
    bytes[0] === 0x7e ? new Deframer(handle, ignore).feed(bytes) : pass(bytes);
  const fromHarness = (frame: Buffer) => {
    const datagram = datagramIn(frame);
    const request = datagram?.payload.toString('hex') ?? '';
    if (datagram) requests.push(request);
    if (isLcp(frame, 1)) failures = 0;
    const [frames, answer] = [habits.takes?.(frame), datagram && habits.answers?.(request)];
    if (frames) return frames.forEach(toHarness);
    if (!datagram || answer === undefined) return line.write(toWire(frame));
    if (answer.startsWith('1423')) failures++;
    if (failures > 2) toHarness(lcp(TERMINATE.request, 'too many failures'));
    else if (answer)
      toHarness(carrying({ ...datagram, source: datagram.destination, destination: datagram.source }, answer));
  };
  const fromRadio = (frame: Buffer) => {
    const datagram = datagramIn(frame);
    if (isLcp(frame, TERMINATE.ack)) deafUntil = clock.now() + (habits.lingers ?? 0);
    near.onData(
      toWire(datagram && habits.says ? carrying(datagram, habits.says(datagram.payload.toString('hex'))) : frame),
    );
  };
  const write = framed(fromHarness, (bytes) => line.write(bytes));
  const near: Channel = { ...line, write: (bytes) => void (clock.now() >= deafUntil && write(bytes)) };
  line.onData = framed(fromRadio, (bytes) => void (clock.now() >= deafUntil && near.onData(bytes)));
  return near;
}

async function against(habits: Habits, cases = CALLS, response?: number) {
  const site = referenceSite('terminal');
  if (response) site.bench.timers.response = response;
  const requests: string[] = [];
  const wire = () => {
    const wiring = site.wire();
    return {
      ...wiring,
      serial: async (radio: any) => disguise(await wiring.serial(radio), site.clock, habits, requests),
    };
  };
  const { results, troubles, having, stopped } = await execute({ ...site, wire }, cases);
  const sent = (type: string) => requests.filter((request) => request.startsWith(type));
  return { troubles, having, sent, said: `${stopped ?? ''}${results[0]?.reason}` };
}

/** Rebuilds a PDU from those of its parts that `keep` gives. */
function rebuilt(keep: (leaves: Leaf[]) => { bits: string }[]) {
  return (pdu: string) => {
    const { layout } = decode(tnp1, bytesToBits(Buffer.from(pdu, 'hex')), { lenient: true });
    return bitsToBytes(
      keep(layout)
        .map(({ bits }) => bits)
        .join(''),
    ).toString('hex');
  };
}
const isEmptyDescriptor = ({ name }: Leaf) => name.endsWith(' absent');
const present = (leaves: Leaf[]) => leaves.filter((leaf) => !isEmptyDescriptor(leaf));
const report = (reason: number, request: string) => `14230${reason}${request.slice(0, 4)}`;

describe('the forms of a TNP1 PDU', () => {
  it("include the standard's own example", async () => {
    const { code, stdout } = await tnss(['decode', '--as', 'tnp1', '--json', '0x090700018010808000a8112a01fd']);
    expect(code).toBe(0);
    expect(JSON.parse(stdout).fields).toMatchObject({
      simplexDuplexSelection: 1,
      proprietary: { owner: 42, bits: '111111101' },
    });
  });

  const withoutTail = (leaves: Leaf[]) =>
    leaves.slice(
      0,
      1 + leaves.findLastIndex((leaf) => !isEmptyDescriptor(leaf) && (leaf.name !== 'P-bit' || leaf.bits[0] === '1')),
    );
  const owned = (pdu: string) =>
    pdu.startsWith('09') ? `${pdu.slice(0, -4)}a8112a01fd` : pdu.startsWith('0b') ? `${pdu}98112a01fd98082a` : pdu;

  it.each<[string, Habits['says']]>([
    ['no descriptor for an absent element', rebuilt(present)],
    [
      'one empty descriptor at the end',
      rebuilt((leaves) => [...present(leaves), ...leaves.filter(isEmptyDescriptor).slice(0, 1)]),
    ],
    ['nothing after the last element that is present', rebuilt(withoutTail)],
    ['a proprietary element in every call and TESS PDU', owned],
  ])('cost a sound radio nothing: %s', async (_, says) => {
    const { troubles, having } = await against({ says }, sample);
    expect(troubles).toEqual([]);
    expect(having('PASS').length).toBeGreaterThan(30);
  });

  it('name the setting for a radio that puts one-bit values on the left', async () => {
    const says = (pdu: string) => pdu.replace(/^(090f....)01/, '$180');
    const { troubles } = await against({ says }, named('CI-MS-CLIP-01-an-ssi'));
    expect(troubles).toEqual([expect.stringMatching(/INCONC: .*"tnp1.oneBitAlignment: left"/)]);
  });
});

describe('the CC profile', () => {
  const wanting = (form: string, refusal: (request: string) => string): Habits => ({
    answers: (request) =>
      !request.startsWith(SET_PROFILE) ? undefined : request.slice(6) === form ? `141101${form}` : refusal(request),
  });

  it('has its refusal named when no call is relayed', async () => {
    const says = (pdu: string) => (pdu.startsWith('09') ? '1500' : pdu);
    const { said } = await against(
      { ...wanting('none', (request) => report(4, request)), says },
      named('CI-MS-CLIP-01-an-ssi'),
    );
    expect(said).toContain('the radio refused the CC profile');
  });

  it.each<[string, string, (request: string) => string]>([
    ['a report', '0101', (request) => report(4, request)],
    ['"Unsuccessful"', '0101', () => '1411000000'],
    ['silence', '0101', () => ''],
    ['a success that changes nothing', 'c0', () => '14110100'],
    ['two reports in a row', 'c0', (request) => report(5, request)],
  ])('is tried in another form after %s, which is then kept', async (_, form, refusal) => {
    const { troubles, having, sent } = await against(wanting(form, refusal), READ_BACK);
    expect([troubles, having('PASS').length]).toEqual([[], 2]);
    expect(sent(SET_PROFILE).slice(-2)).toEqual([`141200${form}`, `141200${form}`]);
    expect(sent('14120003')).toHaveLength(1);
  });

  it('stops the run with the refusal if the radio keeps call control', async () => {
    const { said, having } = await against(wanting('none', () => '14110000'));
    expect(said).toContain('the radio refused the CC profile: TEMTA-CC SERVICE PROFILE SET got "Unsuccessful"');
    expect(having('PASS', 'FAIL')).toEqual([]);
  });
});

describe('a PDU that the radio rejects', () => {
  it.each([[IDENTIFY], ['14']])('is not used as a probe: %s', async (unknown) => {
    const answers = (request: string) => (request.startsWith(unknown) ? report(1, request) : undefined);
    const { troubles, having, sent } = await against({ answers }, sample);
    expect(troubles).toEqual([]);
    expect(having('PASS').length).toBeGreaterThan(30);
    expect(sent(IDENTIFY)).toHaveLength(1);
  });

  it('is named with the reason in each case that needs it, and does not bring the link down', async () => {
    const answers = (request: string) => (/^(1402|0910)/.test(request) ? report(2, request) : undefined);
    const outgoing = terminal.filter(({ summary }) => summary.id.startsWith('CI-MS-CLIR-01'));
    const { having } = await against({ answers }, outgoing);
    expect(having('INCONC').map(({ reason }) => reason)).toEqual(
      Array(outgoing.length).fill(
        expect.stringContaining(
          'turned down TECC-SETUP REQ with report reason 2 (facility or addressing not supported)',
        ),
      ),
    );
  });
});

describe('PPP', () => {
  it.each([5000, 500])('may linger for 3 s after its Terminate-Ack, at a response time of %d ms', async (response) => {
    const { troubles, having } = await against({ lingers: 3000 }, READ_BACK, response);
    expect([troubles, having('PASS').length]).toEqual([[], 2]);
  });

  const isIpcp = (frame: Buffer) => frame.readUInt16BE(2) === PROTOCOL.ipcp;
  it.each<[Habits['takes'], string]>([
    [
      (frame) => (isIpcp(frame) ? [lcp(TERMINATE.request, 'no context')] : undefined),
      'terminated by the peer ("no context")',
    ],
    [(frame) => (isIpcp(frame) ? [] : undefined), 'the peer does not acknowledge the IPCP Configure-Request'],
    [(frame) => (isLcp(frame, 1) ? [] : undefined), 'the peer does not acknowledge the LCP Configure-Request'],
  ])('has its failure explained (%#)', async (takes, cause) => {
    expect((await against({ takes })).said).toContain(`PPP did not come up: ${cause}`);
  });
});
