import type { Direction, Line } from './line';
import type { Kind, Rig } from './rig';

export interface Moment {
  rig: Rig;
  line: Line;
  /** The message that was on its way. */
  bytes: Buffer;
  random: () => number;
  /** Between these many response times. */
  lasting(least: number, most: number): number;
  /** Runs an action once the next case has begun. */
  inNextCase(action: () => void): void;
}

export interface Trouble {
  name: string;
  on: Partial<Record<Kind, Line['kind'][]>>;
  /** Which messages it can befall. */
  befalls?(bytes: Buffer, direction: Direction): boolean;
  /** Returns true if the message does not go on by itself. */
  strike(moment: Moment): boolean | undefined;
  /** The verdicts that the case in hand may get. */
  verdicts: string[];
}

const EVERYWHERE: Trouble['on'] = { at: ['pei', 'air'], tnp1: ['pei', 'air'], swmi: ['air', 'isi'], live: ['pei'] };
const SERIAL: Trouble['on'] = { at: ['pei'], tnp1: ['pei'], live: ['pei'] };
const AT: Trouble['on'] = { at: ['pei'], live: ['pei'] };
const SPOILT = ['INCONC', 'ERROR'];
/** The trouble may fall where the case has seen all that it expects, and needs nothing more of that line. */
const SPOILT_OR_UNTOUCHED = [...SPOILT, 'PASS'];

const inbound = (_: Buffer, direction: Direction) => direction === 'to harness';
const pick = <T>(random: () => number, ...items: T[]) => items[Math.floor(random() * items.length)];

/** Bytes that are no text, no JSON and no PSS1 message, and hold no flag or end of line. */
const garbage = (random: () => number) =>
  Buffer.from(Array.from({ length: 3 + random() * 20 }, (_, i) => (i ? 0x80 + Math.floor(random() * 0x70) : 0xff)));

const CHATTER = {
  at: Buffer.from('\r\n+XRSSI: 3,-71\r\n'),
  air: Buffer.from('{"type":"pdu","ssi":77,"bits":"0100000000"}\n'),
  /** RELEASE COMPLETE for a call reference that is not in use. */
  isi: Buffer.from('0802fff05a', 'hex'),
};

export const TROUBLES: Trouble[] = [
  {
    name: 'a USB cable is pulled and put back, or a peer resets the connection',
    on: EVERYWHERE,
    strike: ({ line, lasting }) => (line.drop(lasting(0, 3)), true),
    verdicts: ['ERROR'],
  },
  {
    name: 'an RS-232 cable is pulled and put back',
    on: SERIAL,
    strike: ({ line, lasting }) => void line.deaden(lasting(0.2, 4)),
    verdicts: SPOILT_OR_UNTOUCHED,
  },
  {
    name: 'the radio reboots',
    on: { at: ['pei', 'air'], tnp1: ['pei', 'air'] },
    strike({ rig, lasting }) {
      const ms = lasting(0, 3);
      for (const line of rig.lines) line.deaden(ms);
      rig.clock.after(0, rig.restart);
      rig.clock.after(ms + 1, () => rig.line('pei').deliver(Buffer.from('\r\n+MCCFG: 0\r\n')));
      return true;
    },
    verdicts: SPOILT,
  },
  {
    name: 'the SwMI restarts',
    on: { swmi: ['air', 'isi'] },
    strike({ rig, lasting }) {
      for (const line of rig.lines) line.drop(lasting(0.1, 3));
      rig.restart();
      return true;
    },
    verdicts: ['ERROR'],
  },
  {
    name: 'the radio drops into PPP',
    on: AT,
    befalls: (_, direction) => direction === 'to IUT',
    strike: ({ line }) => void line.deliver(Buffer.from('ATD*99#\r'), 'to IUT'),
    verdicts: SPOILT,
  },
  {
    name: 'a peer stalls',
    on: EVERYWHERE,
    strike: ({ line, lasting, random }) =>
      void line.stall(
        lasting(1.05, 4),
        pick<Direction[]>(random, ['to harness'], ['to IUT'], ['to harness', 'to IUT']),
      ),
    verdicts: SPOILT_OR_UNTOUCHED,
  },
  {
    name: 'a peer floods',
    on: EVERYWHERE,
    befalls: inbound,
    strike({ rig, line, bytes }) {
      const message = line.kind !== 'pei' ? CHATTER[line.kind] : rig.kind === 'tnp1' ? bytes : CHATTER.at;
      if (line.kind === 'isi') for (let i = 0; i < 5100; i++) line.deliver(message);
      else line.deliver(Buffer.concat(Array(5100).fill(message)));
      return undefined;
    },
    verdicts: SPOILT,
  },
  {
    name: 'noise hits a message',
    on: EVERYWHERE,
    befalls: inbound,
    strike({ line, bytes, random }) {
      const at = line.kind === 'isi' ? 0 : 2 + Math.floor(random() * Math.min(bytes.length - 4, 6));
      line.deliver(Buffer.concat([bytes.subarray(0, at), garbage(random), bytes.subarray(at + 1)]));
      return true;
    },
    verdicts: SPOILT,
  },
  {
    name: 'a vendor line comes',
    on: { at: ['pei', 'air'], tnp1: ['air'], swmi: ['air'], live: ['pei'] },
    befalls: inbound,
    strike({ line, random }) {
      const text = pick(
        random,
        '+MCCFG: 0',
        '*EBATT: 2,"Süd"',
        'Battery low',
        '+CREG: 1,7',
        '^X',
        '+CTGS: 1,5000\r\n1,5001',
      );
      const other = pick(random, '{"type":"rssi","dBm":-71}', '{"type":"log","bits":"1"}', '', '[]');
      return void line.deliver(Buffer.from(line.kind === 'pei' ? `\r\n${text}\r\n` : `${other}\n`, 'latin1'));
    },
    verdicts: ['PASS'],
  },
  {
    name: 'an error follows OK',
    on: AT,
    befalls: (bytes) => bytes.toString() === '\r\nOK\r\n',
    strike({ line, bytes, random }) {
      line.deliver(Buffer.concat([bytes, Buffer.from(`\r\n${pick(random, 'ERROR', '+CME ERROR: 3')}\r\n`)]));
      return true;
    },
    verdicts: SPOILT,
  },
  {
    name: 'a message arrives after its case has ended',
    on: { at: ['air'], tnp1: ['air'], swmi: ['air', 'isi'] },
    befalls: inbound,
    strike({ line, bytes, inNextCase }) {
      const { connections } = line;
      // A bridge may keep a PDU for the next connection, but a PSS1 message belongs to its own.
      inNextCase(() => (line.kind === 'air' || line.connections === connections) && line.deliver(bytes));
      return true;
    },
    verdicts: SPOILT_OR_UNTOUCHED,
  },
];
