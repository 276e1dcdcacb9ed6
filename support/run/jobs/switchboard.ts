import { fieldsOf } from '../../calls/message';
import { CodecError, type CodecOptions, decode } from '../../codec';
import type { AirPdu } from '../../links/air';
import { tryDecode } from '../../links/monitor';
import { downlink, DUMMY_CALL } from '../../pdus';
import type { CaseRun } from '../../testers/case-run';
import type { Pss1Event } from '../../testers/tester';
import type { Audience } from '../audience';
import { IsiSwitch } from './isi-switch';
import type { SharedCase } from './shared-case';

const runsOf = (cases: readonly SharedCase[]): CaseRun[] => cases.map(({ run }) => run);

/** Gives each message on the shared links to the case whose it is. */
export class Switchboard implements Audience {
  private readonly isi: IsiSwitch;
  private inHand: SharedCase[] = [];
  private ended: SharedCase[] = [];

  constructor(
    private readonly codec: CodecOptions,
    private readonly remembered: number,
  ) {
    this.isi = new IsiSwitch(codec);
  }

  get all(): CaseRun[] {
    return runsOf(this.inHand);
  }

  /** The cases that have ended, and still get what comes of their calls. */
  get lately(): readonly SharedCase[] {
    return this.ended;
  }

  join(shared: SharedCase): void {
    for (const other of this.inHand) shared.meet(other);
    this.inHand = [...this.inHand, shared];
    shared.run.letsGo = (connection) => this.isi.letGo(shared, connection);
  }

  leave(shared: SharedCase): void {
    this.inHand = this.inHand.filter((other) => other !== shared);
    this.ended = [...this.ended, shared].slice(-this.remembered);
    this.isi.keep([...this.inHand, ...this.ended], this.inHand);
  }

  /** A PDU of one case's call that goes to another's subscriber concerns both. One for nobody's is overheard by all. */
  ofAirPdu(pdu: AirPdu): CaseRun[] {
    const id = this.callIdentifierIn(pdu);
    const holder = this.inHand.find((one) => one.holds(pdu.ssi));
    const inCall = this.inHand.filter((one) => one !== holder && one.callIdentified(id)?.live);
    if (holder) return runsOf([holder, ...inCall]);
    const earlier = this.ended.findLast((one) => one.holds(pdu.ssi) && one.callIdentified(id));
    return runsOf(earlier ? [earlier, ...inCall] : this.inHand);
  }

  ofPss1(event: Pss1Event): CaseRun[] {
    return runsOf(this.isi.casesOf(event, this.inHand));
  }

  private callIdentifierIn({ bits }: AirPdu): unknown {
    const read = tryDecode(() => decode(downlink, bits, this.codec));
    const { callIdentifier } = fieldsOf(read instanceof CodecError ? { error: read } : { coded: read });
    return callIdentifier === DUMMY_CALL ? undefined : callIdentifier;
  }
}
