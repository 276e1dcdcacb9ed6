import { type Fields, fieldsOf } from '../../calls/message';
import { CodecError, type CodecOptions, decode } from '../../codec';
import type { AirPdu } from '../../links/air';
import { tryDecode } from '../../links/monitor';
import { downlink, DUMMY_CALL } from '../../pdus';
import { identitiesWithin } from '../../pdus/identities-within';
import type { CaseRun } from '../../testers/case-run';
import type { Pss1Event } from '../../testers/tester';
import { type Audience, soleAudience } from '../audience';
import { callOf, EndedCases } from './ended-cases';
import { IsiSwitch } from './isi-switch';
import type { SharedCase } from './shared-case';

const runsOf = (cases: readonly SharedCase[]): CaseRun[] => cases.map(({ run }) => run);

/** Gives each message on the shared links to the case whose it is. */
export class Switchboard implements Audience {
  /** They still get what comes of their calls, whether they ran beside others or alone. */
  readonly ended: EndedCases;
  private readonly isi: IsiSwitch;
  private inHand: SharedCase[] = [];
  private lately: SharedCase[] = [];

  constructor(
    private readonly codec: CodecOptions,
    remembered: number,
  ) {
    this.ended = new EndedCases(remembered);
    this.isi = new IsiSwitch(codec);
  }

  get all(): CaseRun[] {
    return runsOf(this.inHand);
  }

  join(shared: SharedCase): void {
    for (const other of this.inHand) shared.meet(other);
    this.inHand = [...this.inHand, shared];
    shared.run.letsGo = (connection) => this.isi.letGo(shared, connection);
  }

  leave(shared: SharedCase): void {
    this.inHand = this.inHand.filter((other) => other !== shared);
    this.ended.add(shared.run);
    this.lately = [...this.lately, shared].filter(({ run }) => this.ended.has(run));
    this.isi.keep([...this.inHand, ...this.lately], this.inHand);
  }

  /** A case that has the links to itself hears everything but what still comes of the jobs' calls. */
  lendTo(run: CaseRun): Audience {
    this.ended.add(run);
    const ofAirPdu = (pdu: AirPdu): CaseRun[] => {
      const earlier = this.ended.ownerOf(pdu, this.fieldsIn(pdu), run);
      // The session's own tracker knows the calls of the other cases that ran alone.
      return earlier && earlier.session !== run.session ? [earlier] : [run];
    };
    return { ...soleAudience(run), ofAirPdu };
  }

  /**
   * A PDU to one case's subscriber also concerns another whose call it is of, or whose subscriber it names. One for
   * nobody's is overheard by all.
   */
  ofAirPdu(pdu: AirPdu): CaseRun[] {
    const fields = this.fieldsIn(pdu);
    const holder = this.inHand.find((one) => one.holds(pdu.ssi))?.run;
    const earlier = this.ended.ownerOf(pdu, fields, holder);
    const addressee = earlier ?? holder;
    if (!addressee) return this.all;
    const named = earlier ? [] : identitiesWithin(fields);
    const isConcerned = (one: SharedCase): boolean =>
      callOf(one.run, fields.callIdentifier)?.live === true || named.some(({ ssi }) => one.holds(ssi));
    return [addressee, ...runsOf(this.inHand.filter((one) => one.run !== holder && isConcerned(one)))];
  }

  ofPss1(event: Pss1Event): CaseRun[] {
    return runsOf(this.isi.casesOf(event, this.inHand));
  }

  /** The dummy call identifier is left out, since it names no call. */
  private fieldsIn({ bits }: AirPdu): Fields {
    const read = tryDecode(() => decode(downlink, bits, this.codec));
    const fields = fieldsOf(read instanceof CodecError ? { error: read } : { coded: read });
    return fields.callIdentifier === DUMMY_CALL ? { ...fields, callIdentifier: undefined } : fields;
  }
}
