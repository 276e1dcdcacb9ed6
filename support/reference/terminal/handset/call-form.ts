import { type Address, BASIC_SERVICE, DEFAULT_GATEWAY } from '../../../pdus';
import { externalNumber, radioNumber, wholeNumber } from './entry';
import type { Page } from './pages';
import type { CallRequest } from './part';
import { Choice, form, Keyed } from './settings';

export const MODES = [
  'Speech',
  'Data 7.2',
  ...['4.8', '2.4'].flatMap((rate) => [1, 4, 8].map((n) => `Data ${rate} N=${n}`)),
];
const REACH = ['One radio', 'A group', 'A group, acknowledged', 'A group, as a broadcast'];

/** What a number dialled on the idle display gives. */
export function plainCall(calledParty: Address, toGroup: boolean): CallRequest {
  return {
    calledParty,
    externalSubscriberNumber: '',
    basicServiceInformation: toGroup ? BASIC_SERVICE.groupSpeech : BASIC_SERVICE.speech,
    hookMethodSelection: Number(!toGroup),
    simplexDuplexSelection: 0,
    requestToTransmit: 0,
    callPriority: 0,
    areaSelection: 0,
  };
}

/** The rows that say how a call is set up. */
export class SetUpRows {
  private readonly answering = new Choice('Answering', ['As usual', 'Connects at once (direct)', 'Rings first (hook)']);
  private readonly duplex = new Choice('Simplex or duplex', ['Simplex', 'Duplex']);
  private readonly first = new Choice('First to talk', ['You', 'The other party']);
  readonly rows = [this.answering, this.duplex, this.first];

  chosen(toGroup: boolean): Pick<CallRequest, 'hookMethodSelection' | 'simplexDuplexSelection' | 'requestToTransmit'> {
    const { value } = this.answering;
    return {
      hookMethodSelection: value === 0 ? Number(!toGroup) : value - 1,
      simplexDuplexSelection: this.duplex.value,
      requestToTransmit: this.first.value,
    };
  }
}

export function callForm(dialled: string, call: (request: CallRequest) => void): Page {
  const number = new Keyed('Number', radioNumber, radioNumber.read(dialled), dialled);
  const external = new Keyed('External number', externalNumber);
  const reach = new Choice('Reaches', REACH);
  const mode = new Choice('Speech or data', MODES);
  const slots = new Choice('Slots', ['1', '2', '3', '4']);
  const encryption = new Choice('End-to-end encryption', ['Off', 'On']);
  const setUp = new SetUpRows();
  const priority = new Keyed('Priority', wholeNumber(15));
  const area = new Keyed('Area', wholeNumber(15));
  const service = (): number =>
    (mode.value << 5) | (encryption.value << 4) | (reach.value << 2) | (mode.value > 0 ? slots.value : 0);
  return form('New call', [number, external, reach, mode, slots, encryption, ...setUp.rows, priority, area], {
    label: 'Call',
    lacks: () => ((number.value ?? external.value) ? undefined : 'Give a number'),
    act: () =>
      call({
        calledParty: external.value ? { type: DEFAULT_GATEWAY } : (number.value as Address),
        externalSubscriberNumber: external.value ?? '',
        basicServiceInformation: service(),
        ...setUp.chosen(reach.value > 0),
        callPriority: priority.value ?? 0,
        areaSelection: area.value ?? 0,
      }),
  });
}
