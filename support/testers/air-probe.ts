import type { TrackedMessage } from '../calls/call';
import { type AirAddress, PROBE_SS_TYPE } from '../calls/message';
import { AIR_PROBES, type AirProbe } from '../judge/results';
import { pointOf, type Member } from '../language/cast';
import { NoAnswerError } from '../links/monitor';
import { BASIC_SERVICE, CAUSE, DUMMY_CALL, ROUTEING, uplink, type UplinkPdu } from '../pdus';
import { type AirPort, blankElements } from './air-port';
import { letRefusalPass } from './copies';
import type { Stage } from './tester';

export const PROBE_SS_PDU = { pdu: 'OTHER SS PDU', ssType: PROBE_SS_TYPE, ssPduType: 5, contents: '0' } as const;

/**
 * Asks a SwMI's air side for a sign of life. Every SwMI must reject an unknown service; one that does not may still
 * refuse a call to an unknown user, or, if it has only group calls, take up one of those.
 */
export class AirProber {
  private answers = 0;

  constructor(
    private readonly stage: Stage,
    private readonly port: AirPort<UplinkPdu>,
  ) {}

  heard({ belongs, copy }: TrackedMessage): void {
    if (belongs === 'probe' && !copy) this.answers++;
  }

  /** The first of the probes that the SwMI answers. */
  async find(user: Member, enough: () => boolean = () => false): Promise<AirProbe | undefined> {
    for (const probe of AIR_PROBES) {
      if (await this.ask(probe, user, enough)) return probe;
      if (enough()) break;
    }
    return undefined;
  }

  /** Throws NoAnswerError unless the SwMI answers a probe that it is known to. */
  async roundTrip(probe: AirProbe, user: Member): Promise<void> {
    if (!(await this.ask(probe, user))) throw new NoAnswerError('the SwMI has stopped answering on the air link');
  }

  private async ask(probe: AirProbe, user: Member, enough: () => boolean = () => false): Promise<boolean> {
    const { inbox, bench } = this.stage;
    const send = (value: UplinkPdu): TrackedMessage => this.port.send(pointOf(user), user, value, 'probe');
    if (probe === 'facility') {
      const before = this.answers;
      send({ pdu: 'U-FACILITY', routeing: ROUTEING.same, ssPdus: [PROBE_SS_PDU] });
      await inbox.until(() => this.answers > before || enough());
      return this.answers > before;
    }
    const called: AirAddress =
      probe === 'group call'
        ? { ssi: bench.subscribers.group?.[0]?.ssi ?? bench.unknownSsi, group: true }
        : { ssi: bench.unknownSsi, group: false };
    await letRefusalPass(this.stage, user);
    const { leg } = send({
      ...blankElements(uplink.members.get('U-SETUP') as never),
      pdu: 'U-SETUP',
      hookMethodSelection: Number(!called.group),
      basicServiceInformation: called.group ? BASIC_SERVICE.groupSpeech : BASIC_SERVICE.speech,
      calledParty: { ssi: called.ssi },
    } as UplinkPdu);
    await inbox.until(() => leg?.firstAnswer !== undefined || enough());
    const answered = leg?.firstAnswer !== undefined;
    if (leg?.live)
      send({ pdu: 'U-DISCONNECT', callIdentifier: leg.id ?? DUMMY_CALL, disconnectCause: CAUSE.userRequested });
    if (answered) await inbox.until(() => !leg?.live);
    return answered;
  }
}
