import { describe, expect, test } from 'vitest';
import { toBits } from '../codec';
import { carried, decodeAs, encodeAs, headline, ssPduName } from '.';

const bits = (spaced: string) => spaced.replaceAll(' ', '');
const ssi = (value: number) => toBits(value, 24);
const MNI = '1110000101 10011100001111';
/** ISO 8859-1, 16 bits, "Al". */
const NAME = '0000001 00010000 01000001 01101100';
const inFacility = (ssPdu: string) => bits(`10000 0001 ${toBits(bits(ssPdu).length, 11)} ${ssPdu} 0`);

describe("another service's PDU", () => {
  test.each([
    ['010110 00111 0', 'DGNA ASSIGN'],
    ['010110 01010 0', 'DGNA DEASSIGN ACK'],
    ['010110 10011 0', 'DGNA INTERROGATE GROUP'],
    ['000011 10001 1 0', 'TPI INFORM'],
    ['000100 11001 0', 'CF REPORT'],
    ['001100 01110 0', 'HOLD RETRIEVE'],
    ['010110 11110 0', 'DGNA PDU TYPE 30'],
    ['011110 00101 0', 'OTHER SS PDU'],
    ['000110 11110 0', 'OTHER SS PDU'],
  ])('%s is shown as %s, and is still an OTHER SS PDU', (spaced, name) => {
    const decoded = decodeAs('downlink', inFacility(spaced));
    const [ssPdu] = carried(decoded.value);
    expect(ssPdu).toMatchObject({ pdu: 'OTHER SS PDU', contents: bits(spaced).slice(11) });
    expect(ssPduName(ssPdu!)).toBe(name);
    expect(headline(decoded)).toBe(`D-FACILITY + ${name}`);
    expect(headline(encodeAs(decoded))).toBe(`D-FACILITY + ${name}`);
  });

  test('is named by the edition in force', () => {
    expect(headline(decodeAs('ss', bits('000100 00101 0'), { edition: '1998' }))).toBe('CD PDU TYPE 5');
  });
});

describe('SS-TPI', () => {
  // Worked out from tables 10 to 18 of EN 300 392-12-3.
  test.each([
    ['ACTIVATE', `00101 0010 01 ${ssi(7)} 00 00000101 01 1 0 10 0`, [7]],
    ['ACTIVATE ACK', `00110 0001 01 ${ssi(7)} 0 1 1 1 0 0 0 0`, [7]],
    ['DEFINE', `00111 0010 01 ${ssi(7)} ${NAME} 01 ${ssi(8)} ${NAME} 0`, [7, 8]],
    ['DEFINE ACK', `01000 1111 01 ${ssi(7)} 01 ${ssi(9)} 1 101 0 111 0`, [7, 9]],
    ['INTERROGATE', `01001 0001 10 ${ssi(7)} ${MNI} 0`, [7]],
    ['INTERROGATE ACK', `01010 0010 01 ${ssi(7)} 01 ${ssi(8)} 1 1 10 ${NAME} 1 0 0 0`, [7, 8]],
    ['INTERROGATE BY NAME ACK', `01100 0010 ${NAME} ${NAME} 1 0 01 ${ssi(7)} 01 ${ssi(8)} 0 0 0`, [7, 8]],
    ['INFORM', `10001 0 ${NAME} 1 1 10 ${ssi(1001)} ${MNI} 1 01 0 0`, [1001]],
    ['INFORM', `10001 1 1 1 01 ${ssi(1001)} 0 0 0`, [1001]],
  ])('each identity of %s is a leaf', (name, rest, identities) => {
    const decoded = decodeAs('downlink', inFacility(`000011 ${rest}`));
    expect(headline(decoded)).toBe(`D-FACILITY + TPI ${name}`);
    const leaves = decoded.layout.filter((leaf) => leaf.name.endsWith(' SSI'));
    expect(leaves.map((leaf) => leaf.bits)).toEqual(identities.map(ssi));
    expect(encodeAs(decoded).layout.map((leaf) => [leaf.name, leaf.bits])).toEqual(
      decoded.layout.map((leaf) => [leaf.name, leaf.bits]),
    );
  });

  test('an external number is a leaf', () => {
    const { layout } = decodeAs('ss', bits('000011 10001 1 1 0 0 1 00011 0100 1001 0011 0'));
    expect(layout.find(({ name }) => name.endsWith('digits'))?.meaning).toBe('493');
  });

  test.each([
    ['lacks its M-bit', `1 1 1 01 ${ssi(1001)} 0 0`],
    ['has bits left over', `1 0 ${ssi(1001)}`],
    ['has a name that is no text', `0 0000001 00011001 ${ssi(1001)} 1 0`],
  ])('an INFORM that %s stays whole, and spoils nothing around it', (_, contents) => {
    const { layout, flags } = decodeAs('downlink', inFacility(`000011 10001 ${contents}`));
    expect(layout.find(({ name }) => name === 'Contents')?.bits).toBe(bits(contents));
    expect(flags).toEqual([]);
  });
});
