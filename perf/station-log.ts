/** Writes a long log in FlowStation's form: the calls of the sample recording over and over, among other users each time. */
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { HOME } from '../support/bench/home';
import { CodecError, toBits, toNumber } from '../support/codec';
import type { RecordedPdu } from '../support/recordings/reader';
import { decodePdu } from '../support/recordings/traffic';
import '../support/services';

export const SAMPLE = join(HOME, 'examples', 'recording');

/** A station's standard output has about eight other lines, and 3 kB in all, for each PDU. */
const OTHER_LINES_A_PDU = 8;
const OTHER_LINE = `[entities/umac] bs_frag.rs:75:         -> MacResource { ${'fill_bits: false, '.repeat(8)}} sdu ${'01'.repeat(40)}\n`;
const ROUND_MS = 70_000;
/** In one round of so many the users are those of the sample's bench file, so that its fault is found. */
const SETS_OF_USERS = 500;

type Pdu = Required<Pick<RecordedPdu, 'direction' | 'ssi' | 'group' | 'bits' | 'time'>>;

function lineOf({ direction, ssi, group, bits }: Pdu): string {
  const [entity, primitive] = direction === 'uplink' ? ['mle', 'TlaTlDataIndBl'] : ['llc', 'TlaTlUnitdataReqBl'];
  const address = `main_address: TetraAddress { ssi: ${ssi}, ssi_type: ${group ? 'Gssi' : 'Issi'} }`;
  const sdu = `tl_sdu: BitBuffer { <0 ^0 >${bits.length + 3} ^010${bits} }`;
  const message = `${primitive}(${primitive} { ${address}, link_id: 0, ${sdu}, ${'fcs_flag: false, '.repeat(10)}})`;
  return `[entities/${entity}] ${entity}_bs.rs:370:             rx_prim: SapMsg { sap: TlaSap, msg: ${message} }\n`;
}

/** The PDU as it is in any round. */
function inRounds(pdu: Pdu): (round: number) => Pdu {
  const read = decodePdu(pdu, {});
  if (read instanceof CodecError) throw read;
  return (round) => {
    const shift = (round % SETS_OF_USERS) * 1000;
    const leaves = read.layout.map(({ name, bits }) => {
      if (name === 'Call identifier') return toBits(((round * 5 + toNumber(bits)) % 16_000) + 1, bits.length);
      return name.endsWith('SSI') ? toBits(toNumber(bits) + shift, bits.length) : bits;
    });
    return { ...pdu, ssi: pdu.ssi + shift, bits: leaves.join(''), time: round * ROUND_MS + pdu.time };
  };
}

/** Returns how many PDUs it holds. */
export function writeStationLog(path: string, bytes: number, otherLines: number = OTHER_LINES_A_PDU): number {
  const lines = readFileSync(join(SAMPLE, 'calls.jsonl'), 'utf8').trim().split('\n');
  const sample = lines.map((line) => inRounds(JSON.parse(line) as Pdu));
  const file = openSync(path, 'w');
  let rounds = 0;
  for (let written = 0; written < bytes; rounds++) {
    const entries = sample.map((inRound) => {
      const pdu = inRound(rounds);
      const prefix = `${new Date(pdu.time).toISOString().slice(11, 23)} \x1b[34mDEBUG\x1b[0m               `;
      return prefix + lineOf(pdu) + (prefix + OTHER_LINE).repeat(otherLines);
    });
    written += writeSync(file, entries.join(''));
  }
  closeSync(file);
  return rounds * sample.length;
}
