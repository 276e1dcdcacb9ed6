import { CodecError, type Coded, decode, encode, type Family, type Leaf, type Message, type Pdu } from '../codec';
import type { AirPdu } from '../links/air';
import { LinkError } from '../links/channel';
import { tryDecode } from '../links/monitor';
import { FIRST_PRE_EMPTIVE_PRIORITY, isBackground } from '../pdus';
import { type Observation, observationsOf } from '../language/observation';
import { checkFlags, checkIdentities, malformed, prepare, type Stage } from './player';

export type AirAddress = Pick<AirPdu, 'ssi' | 'group'>;

const PRE_EMPTIVE_DEMAND = 2;

/** From the layout, since a PDU that is broken further on, or an SS PDU that leads to a call, counts as well. */
function highestPriority(layout: readonly Leaf[]): number {
  return layout.reduce((highest, { key, bits }) => {
    const value = parseInt(bits, 2);
    if (key === 'txDemandPriority' && value >= PRE_EMPTIVE_DEMAND) return FIRST_PRE_EMPTIVE_PRIORITY;
    return key === 'callPriority' && value > highest ? value : highest;
  }, 0);
}

/** A group cannot probe a SwMI's air side, so a case with only groups on the air gets an ordinary user who can. */
export function castWitness({ cast, bench }: Stage): void {
  const onAir = cast.all.filter((member) => member.onAir);
  const user = bench.subscribers.ordinary?.find(({ ssi }) => !cast.all.some((member) => member.ssi === ssi));
  if (user && onAir.length > 0 && onAir.every(({ group }) => group))
    cast.add({ ...user, role: 'witness', group: false, profile: 'ordinary', onAir: true });
}

/** What playing the network and playing terminals have in common: CMCE PDUs to and from the air link. */
export class AirSide<Out extends Message, In extends Message> {
  constructor(
    private readonly stage: Stage,
    private readonly outbound: Family<Out>,
    private readonly inbound: Family<In>,
  ) {}

  send(party: string, address: AirAddress, value: Out, background = false): void {
    this.transmit(party, address, encode(this.outbound, value, this.stage.session.codec), background);
  }

  /** Returns the PDU if the bits are one. */
  sendBits(party: string, address: AirAddress, bits: string): Out | undefined {
    const coded = tryDecode(() => decode(this.outbound, bits, this.stage.session.codec));
    this.transmit(party, address, coded instanceof CodecError ? { bits, layout: coded.layout } : coded, false);
    return coded instanceof CodecError ? undefined : coded.value;
  }

  /**
   * Traces a PDU from the IUT and decodes it strictly. `passOver` picks those that are none of the case's business.
   * The caller adds the observations to the inbox, once it has marked those that need no step.
   */
  receive(
    party: string,
    point: string,
    bits: string,
    passOver: (value: In | undefined) => boolean,
  ): { value: In; observations: Observation[] } | undefined {
    const { stage } = this;
    const common = { link: 'air', inbound: true, raw: { format: 'bits', data: bits } } as const;
    const coded = tryDecode(() => decode(this.inbound, bits, stage.session.codec));
    if (coded instanceof CodecError) {
      const background = passOver(undefined);
      const entry = stage.recorder.record(party, { ...common, name: coded.pdu, error: coded, background });
      if (!background) stage.inbox.abort(malformed(coded, entry));
      return undefined;
    }
    const { value } = coded;
    const ignored = passOver(value);
    const entry = stage.recorder.record(party, {
      ...common,
      name: value.pdu,
      coded,
      background: ignored || isBackground(value.pdu),
    });
    if (ignored) return { value, observations: [] };
    checkFlags(stage, coded, entry);
    const observations = observationsOf(point, this.inbound.members.get(value.pdu) as Pdu, coded, entry);
    if (isBackground(value.pdu) && observations[0]) observations[0].passable = true;
    checkIdentities(stage, observations);
    return { value, observations };
  }

  private transmit(
    party: string,
    address: AirAddress,
    pdu: Coded | { bits: string; layout: readonly Leaf[] },
    background: boolean,
  ): void {
    const { session, recorder } = this.stage;
    const coded = 'value' in pdu ? pdu : undefined;
    if (!session.air) throw new LinkError('the air link is not open');
    prepare(this.stage, { callPriority: highestPriority(pdu.layout) });
    if (coded) prepare(this.stage, coded.value);
    recorder.record(party, {
      link: 'air',
      inbound: false,
      name: 'invalid PDU',
      raw: { format: 'bits', data: pdu.bits },
      coded,
      background,
    });
    session.air.send({ ssi: address.ssi, group: address.group, bits: pdu.bits });
  }
}
