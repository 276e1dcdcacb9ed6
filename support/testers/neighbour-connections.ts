import type { Neighbour as Settings } from '../bench/bench';
import { LinkError } from '../links/channel';
import { CAUSE } from '../links/isi/causes';
import type { EarlyType, Ending, Pss1Connection } from '../links/isi/endpoint';
import type { FacilityElement, Pss1Message } from '../links/isi/types';
import { RefusedError } from '../sap/driver';
import type { Pss1Event, Stage } from './tester';

export interface InterruptibleStage extends Stage {
  /** Ends the case's steps at once. */
  interrupted(cause: Error): void;
  /** The case has done with this connection. Tells whether it may be cleared, or another case in hand still uses it. */
  letsGo(connection: Pss1Connection): boolean;
}

interface Sending {
  /** Takes the last call-independent connection, if that is still open. */
  reuse: boolean;
  clearing: boolean;
  /** False for a probe and for the clean-up. */
  ofStep: boolean;
}

export function isOpen(connection: Pss1Connection | undefined): connection is Pss1Connection {
  return connection !== undefined && !connection.ending;
}

const holdsApdu = ({ facilities }: Pss1Message): boolean => facilities.some(({ apdus }) => apdus.length > 0);

/** One neighbour's PSS1 connections in one case, and what it means for the case when the SwMI ends one. */
export class NeighbourConnections {
  /** The last call-independent connection that the neighbour opened. */
  independent: Pss1Connection | undefined;
  /** The SwMI has refused a SETUP that a step sent. */
  refused = false;
  private readonly all = new Set<Pss1Connection>();
  private readonly ofSteps = new Set<Pss1Connection>();
  private readonly ended = new Set<Pss1Connection>();
  /** When a step last sent on a connection, if the SwMI has sent no APDU there since. */
  private readonly lastSent = new Map<Pss1Connection, { time: number; name: string }>();

  /** `loseCall` ends the call on a connection, and tells whether it was still going on. */
  constructor(
    private readonly stage: InterruptibleStage,
    private readonly settings: Settings,
    private readonly loseCall: (connection: Pss1Connection) => boolean | undefined,
  ) {}

  has(connection: Pss1Connection | undefined): boolean {
    return connection !== undefined && this.all.has(connection);
  }

  note({ connection, inbound, message }: Pss1Event): void {
    if (!connection) return;
    this.all.add(connection);
    if (inbound && message && holdsApdu(message)) this.lastSent.delete(connection);
  }

  /** Call for each message from the SwMI, once the connection has acted on it. */
  received(connection: Pss1Connection, message: Pss1Message): void {
    const { ending } = connection;
    if (!ending || this.ended.has(connection)) return;
    this.ended.add(connection);
    const callLost = this.loseCall(connection) === true && !holdsApdu(message);
    const { recorder } = this.stage;
    if (recorder.phase === 'postamble') return;
    if (ending.refused && this.ofSteps.has(connection)) {
      this.refused = true;
      return this.stage.interrupted(new RefusedError(this.inWords(ending.text)));
    }
    const harm = this.harmOf(connection, ending, callLost);
    if (harm) recorder.note(this.inWords(`${ending.text}${harm}`), 'excuse');
  }

  openCall(facilities: FacilityElement[]): void {
    this.ofSteps.add(this.open('call', facilities));
  }

  /** Only a SETUP cannot cross a release, so by default each invoke opens a connection. */
  sendIndependent(facilities: FacilityElement[], { reuse, clearing, ofStep }: Sending): Pss1Connection {
    const reused = reuse && isOpen(this.independent) ? this.independent : undefined;
    if (reused && ofStep) this.send(reused, facilities, 'the invoke', clearing ? 'DISCONNECT' : undefined);
    else reused?.send(facilities);
    const connection = (this.independent = reused ?? this.open('independent', facilities));
    if (ofStep) this.ofSteps.add(connection);
    return connection;
  }

  /** Sends what a step asks for. If it cannot leave, what the SwMI does next says nothing about it. */
  send(connection: Pss1Connection, facilities: FacilityElement[], name: string, type?: EarlyType | 'DISCONNECT'): void {
    const { session, recorder } = this.stage;
    if (connection.ending) {
      const lost = new RefusedError(this.inWords(`${name} could not be sent, since ${connection.ending.text}`));
      return recorder.testing ? this.stage.interrupted(lost) : undefined;
    }
    this.lastSent.set(connection, { time: session.clock.now(), name });
    if (type === 'DISCONNECT') connection.clear(facilities);
    else if (type) connection.sendEarly(facilities, type);
    else connection.send(facilities);
  }

  async releaseAll(wait: boolean = true): Promise<void> {
    const own = [...this.all].filter((one) => this.stage.letsGo(one));
    for (const one of own) one.clear();
    if (wait) await this.stage.inbox.until(() => own.every(({ state }) => state === 'released'));
  }

  private open(bearer: Pss1Connection['bearer'], facilities: FacilityElement[]): Pss1Connection {
    const { settings, stage } = this;
    const caller = stage.session.callerOf(settings);
    if (!caller) throw new LinkError('the ISI link is not open');
    const opened = caller.open({
      bearer,
      calling: settings.number,
      called: stage.bench.isi?.number ?? '',
      facilities,
    });
    this.all.add(opened);
    return opened;
  }

  /** Why a failure after this ending may not be a service's fault. */
  private harmOf(connection: Pss1Connection, { by, cause }: Ending, callLost: boolean): string | undefined {
    const { session, bench } = this.stage;
    if (by === 'link') return ', with whatever was under way on it';
    if (by === 'this end')
      return cause === CAUSE.facilityRejected ? ', and lost what the connection was for' : undefined;
    const sent = this.lastSent.get(connection);
    // As on the air link, to clear a call in answer to an SS PDU is the service's doing.
    const answersService = sent?.name === 'CALL RELATED ANF-ISISS' && cause === CAUSE.normalClearing;
    if (callLost && !answersService) return ', without a PDU that ends the call';
    if (sent === undefined) return undefined;
    if (connection.unsent > 0) return ', before an APDU for it could leave';
    const mayHaveCrossed =
      connection.bearer === 'independent' && session.clock.now() - sent.time < bench.timers.silence;
    return mayHaveCrossed ? ', which may have crossed the last APDU for it' : undefined;
  }

  private inWords(text: string): string {
    return `on the ISI with neighbour ${this.settings.name}, ${text}`;
  }
}
