import { WordError } from '../../codec';
import type { Asked } from './parameter';
import { RADIO_NUMBER } from './wording';

export const CALL_REFERENCE = 'callReference';

/** Which of several calls is meant. No display shows the reference, so each party that a person names gets one. */
export class CallByParty implements Asked {
  readonly key = CALL_REFERENCE;
  readonly label = 'Call with';
  readonly field: Asked['field'] = {
    label: this.label,
    kind: 'text',
    hint: `the other party's number (${RADIO_NUMBER}); skip the case if the radio does not tell which call it is`,
    required: true,
  };
  private readonly parties: string[] = [];

  read(answer: string | string[], network: string): number {
    const typed = String(answer).replace(/\s/g, '');
    if (!/^[\d+*#-]+$/.test(typed)) throw new WordError(`"${String(answer)}" cannot be read. Type ${RADIO_NUMBER}.`);
    const party = typed.startsWith(`${network}-`) ? typed.slice(network.length + 1) : typed;
    if (!this.parties.includes(party)) this.parties.push(party);
    return this.parties.indexOf(party) + 1;
  }

  inWords(reference: unknown): string {
    return this.parties[Number(reference) - 1] ?? '';
  }
}
