import { type CodecOptions, encode, type Pdu } from '../../../codec';
import { type Address, SS_TYPE, type SsPdu } from '../../../pdus';
import { TPI_CONTENTS } from '../../../pdus/tpi';

/** EN 300 392-12-3 table 33. */
const INFORM = 17;
const LATIN_1 = 1;

/** The INFORM of SS-TPI (EN 300 392-12-3 table 14) for a talker without CLIR. */
export function talkingParty(party: Address | undefined, codec: CodecOptions): SsPdu {
  const table = TPI_CONTENTS['TPI INFORM'] as Pdu;
  const value = { pdu: 'TPI', clirInvoked: 0, mnemonicName: { scheme: LATIN_1, text: 'Unit' }, party };
  return { pdu: 'OTHER SS PDU', ssType: SS_TYPE.TPI, ssPduType: INFORM, contents: encode(table, value, codec).bits };
}
