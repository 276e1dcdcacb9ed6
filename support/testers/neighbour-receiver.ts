import { CodecError, type Coded, type Family, type Message, type Pdu, type Values } from '../codec';
import { decodeMessage, pdusOf } from '../links/isi/anf';
import type { Pss1Connection } from '../links/isi/endpoint';
import type { Apdu, FacilityElement, Invoke, Pss1Message } from '../links/isi/types';
import { tryDecode } from '../links/monitor';
import { codings, isigc, UNREADABLE_PROFILES } from '../pdus';
import { UnableError } from '../sap/driver';
import { Failure } from '../judge/failure';
import { isPassable, type Observation, observationsOf, type Part } from '../language/observation';
import { headline } from './recorder';
import type { TraceEntry } from '../judge/results';
import type { Pss1Event } from '../run/session';
import { APDU_NAMES, APDUS, apduValues, RECEIVED_CARRIAGE } from '../language/apdu-words';
import { checkFlags, checkIdentities, isProbeAnswer, malformed, type Stage } from './player';

export const ROSE_CODINGS = [codings.isiOperation.id, codings.isiArgumentTags.id];

/** An APDU, the element that it came in, and the TETRA PDU in it. */
interface Item {
  facility: FacilityElement;
  apdu: Apdu;
  pdus?: Family;
  coded?: Coded | CodecError;
}

/** The neighbour's own reactions to what it receives. */
export interface Reactions {
  /** Tells whether the invoke is news, and so needs a step. */
  invoked(invoke: Invoke, connection: Pss1Connection): boolean;
  followCall(value: Message & Values, connection: Pss1Connection | undefined, observation: Observation): void;
}

/** Turns a neighbour's PSS1 messages into trace entries and observations. */
export class NeighbourReceiver {
  /** The identifiers of the invokes that an error or a reject may still answer. */
  readonly unanswered = new Set<number | undefined>();
  /** The identifiers of the harness's own probes. */
  readonly probes = new Set<number | undefined>();
  probeAnswers = 0;
  private readonly established = new Set<Pss1Connection | undefined>();

  constructor(
    private readonly stage: Stage,
    private readonly point: string,
    private readonly owner: Reactions,
  ) {}

  /** Traces a PSS1 message in either direction, and observes one from the IUT. */
  hear({ inbound, bytes, message, connection }: Pss1Event): void {
    const { recorder, session } = this.stage;
    const bearer = connection?.bearer ?? message?.bearer ?? 'independent';
    const items = (message?.facilities ?? []).flatMap((facility) =>
      facility.apdus.map((apdu) => {
        const pdus = apdu.kind === 'invoke' ? pdusOf(apdu.destination, bearer) : undefined;
        const coded = pdus && tryDecode(() => decodeMessage(apdu as Invoke, pdus, session.codec));
        const probe = inbound
          ? apdu.kind !== 'invoke' && this.probes.has(apdu.invokeId)
          : this.probes.has(apdu.invokeId);
        return {
          facility,
          apdu,
          pdus,
          coded,
          probe: probe || (coded !== undefined && 'value' in coded && isProbeAnswer(coded.value)),
        };
      }),
    );
    const decoded = items.flatMap(({ coded }) => (coded && !(coded instanceof CodecError) ? [coded] : []));
    const error = items.map(({ coded }) => coded).find((coded) => coded instanceof CodecError);
    const contents = items.map(({ apdu, coded }) =>
      coded && !(coded instanceof CodecError) ? headline(coded) : APDU_NAMES[apdu.kind],
    );
    const name = `${message?.type ?? 'invalid PSS1'}${contents.length > 0 ? `: ${contents.join('; ')}` : ''}`;
    const raw = { format: 'hex', data: bytes.toString('hex') } as const;
    const background = items.every(({ probe }) => probe);
    const entry = recorder.record(
      this.point,
      { link: 'isi', inbound, name, raw, error: inbound ? error : undefined, background },
      decoded,
    );
    const words = items.flatMap(({ apdu }) => Object.entries(apduValues(apdu, session.codec)));
    if (words.length > 0)
      entry.parameters = Object.fromEntries(words.map(([key, value]) => [key, JSON.stringify(value)]));
    if (!background) recorder.restsOn(ROSE_CODINGS);
    if (!inbound || !message) return;
    if (['CONNECT', 'ALERTING', 'PROGRESS'].includes(message.type)) this.established.add(connection);
    for (const item of items) {
      // Any answer to an invoke, short of a reject, shows that the SwMI could read it.
      if (item.apdu.kind === 'invoke' || item.apdu.kind === 'error')
        recorder.demonstrate([...ROSE_CODINGS, ...this.readBy(item.apdu)]);
      if (item.probe) this.probeAnswers++;
      else this.observe(item, message, connection, entry);
    }
    this.stage.inbox.notify();
  }

  /** A FACILITY is early on a call that the neighbour began and the IUT has not yet carried any further. */
  private messageName({ type }: Pss1Message, connection: Pss1Connection | undefined): string {
    const awaited = connection?.bearer === 'call' && connection.outgoing && !this.established.has(connection);
    return type === 'FACILITY' && awaited ? 'early FACILITY' : type;
  }

  /** A ReturnError that lists SS types shows that the SwMI found the SS PDUs in our ANF-ISISS PDU. */
  private readBy(apdu: Apdu): string[] {
    return apdu.kind === 'error' && apdu.unsupported ? [codings.isissOBit.id] : [];
  }

  private observe(
    { facility, apdu, pdus, coded }: Item,
    message: Pss1Message,
    connection: Pss1Connection | undefined,
    entry: TraceEntry,
  ): void {
    const { stage, point } = this;
    const { inbox, recorder } = stage;
    const carriage: Values = {
      pss1Message: this.messageName(message, connection),
      connection: connection?.bearer,
      interpretation: facility.interpretation,
      nfeSource: facility.nfe?.source,
      nfeDestination: facility.nfe?.destination,
      ...(apdu.kind === 'invoke' && { sourceEntity: apdu.source, destinationEntity: apdu.destination }),
    };
    const outer: Part[] = [{ name: 'PSS1', elements: RECEIVED_CARRIAGE, values: carriage }];
    if (apdu.kind === 'other') {
      for (const id of ROSE_CODINGS) recorder.doubted.add(id);
      const detail = {
        message: `an APDU is not a sound tetraIsiMessage: ${apdu.detail ?? apdu.fault}`,
        allowed: 'a tetraIsiMessage APDU',
        entry: entry.seq,
      };
      return inbox.abort(new Failure({ kind: 'malformed', ...detail }));
    }
    if (apdu.kind !== 'invoke') {
      const name = APDU_NAMES[apdu.kind];
      const values = apduValues(apdu, stage.session.codec);
      if (apdu.kind === 'error' && values.error !== 'unspecified' && values.error !== 'invalidInfoElement')
        recorder.restsOn([codings.isiErrors.id]);
      // The parameter says what the error is, whatever its number.
      if (apdu.kind === 'error' && apdu.unsupported && values.error === 'requestNotSupported')
        recorder.demonstrate([codings.isiErrors.id]);
      const unreadable = apdu.kind === 'reject' && apdu.invokeId === undefined;
      if (!this.unanswered.delete(apdu.invokeId) && !unreadable && !this.unanswered.delete(undefined)) {
        recorder.deviates(`${name} answers invoke ${apdu.invokeId}, which was not waiting for an answer`);
      }
      const parts = [{ name, elements: APDUS.get(name)?.elements ?? {}, values }, ...outer];
      return inbox.add({ point, name, parts, entry, state: 'open', passable: isPassable(name) });
    }
    // Other entities, such as mobility management, are none of the case's business.
    if (!pdus || !coded) return;
    if (coded instanceof CodecError) {
      return inbox.abort(
        coded.problem === UNREADABLE_PROFILES ? new UnableError(coded.message) : malformed(coded, entry),
      );
    }
    if (connection && !this.owner.invoked(apdu, connection)) return;
    if (apdu.source !== apdu.destination)
      recorder.deviates(`${coded.value.pdu} comes from entity ${apdu.source} but goes to ${apdu.destination}`);
    checkFlags(stage, coded, entry);
    const observations = observationsOf(point, pdus.members.get(coded.value.pdu) as Pdu, coded, entry, outer);
    if (pdus === isigc)
      this.owner.followCall(coded.value as Message & Values, connection, observations[0] as Observation);
    checkIdentities(stage, observations);
    inbox.add(...observations);
  }
}
