import { NoAnswerError } from '../links/monitor';
import { type DownlinkPdu, ROUTEING, type UplinkPdu } from '../pdus';
import type { Member } from '../language/cast';
import { isProbeAnswer, PROBE, type Stage } from './player';

const FACILITY_PROBE = 'the SwMI answers an unsupported SS PDU on the air link';

/** Finds out whether a SwMI is still alive on its air side. */
export class AirProbe {
  private answers = 0;
  private callingFrom: Member | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly send: (member: Member, value: UplinkPdu) => void,
  ) {}

  /** Makes a round trip, unless that would take a call. */
  async flush(): Promise<void> {
    if (this.stage.session.learnt.get(FACILITY_PROBE) !== false) await this.prove();
  }

  /** Every SwMI must reject an unknown service. One that does not can still show that it is alive, by refusing a call. */
  async prove(): Promise<void> {
    const { cast, session, bench } = this.stage;
    const member = cast.all.find(({ onAir, group }) => onAir && !group);
    if (!member) return;
    const answered = (value: UplinkPdu): Promise<boolean> => {
      const before = this.answers;
      this.send(member, value);
      return this.stage.inbox.until(() => this.answers > before);
    };
    if (
      session.learnt.get(FACILITY_PROBE) !== false &&
      (await answered({ pdu: 'U-FACILITY', routeing: ROUTEING.same, ssPdus: [PROBE] }))
    ) {
      return void session.learnt.set(FACILITY_PROBE, true);
    }
    this.callingFrom = member;
    const zeros = {
      areaSelection: 0,
      simplexDuplexSelection: 0,
      basicServiceInformation: 0,
      requestToTransmit: 0,
      callPriority: 0,
      clirControl: 0,
    };
    const alive = await answered({
      pdu: 'U-SETUP',
      ...zeros,
      hookMethodSelection: 1,
      calledParty: { ssi: bench.unknownSsi },
    });
    this.callingFrom = undefined;
    if (!alive || session.learnt.get(FACILITY_PROBE))
      throw new NoAnswerError('the SwMI has stopped answering on the air link');
    session.learnt.set(FACILITY_PROBE, false);
  }

  /** Takes a PDU if it answers a probe. `stray` says that it belongs to no call of the case. */
  takes(member: Member, value: DownlinkPdu, stray: boolean): boolean {
    const byCall = member === this.callingFrom && stray && /^D-(RELEASE|DISCONNECT|CALL PROCEEDING)$/.test(value.pdu);
    if (!byCall && !isProbeAnswer(value)) return false;
    if (value.pdu !== 'D-CALL PROCEEDING') this.answers++;
    return true;
  }
}
