/** What `doctor` asks of the PSS1 stack and the SwMI at the far end of an ISI link. */
import { type Bench, codecOptions, type Neighbour } from '../bench/bench';
import { bitsToBytes, encode } from '../codec';
import type { Channel } from '../links/channel';
import { type Clock, Signal } from '../links/clock';
import { INVOKE_PROBLEM, roseCodings } from '../links/isi/anf';
import { CAUSE } from '../links/isi/causes';
import { type Pss1Connection, Pss1Endpoint } from '../links/isi/endpoint';
import { encodePss1 } from '../links/isi/pss1';
import { type Apdu, ENTITY, type Invoke } from '../links/isi/types';
import { type CallUnrelatedIsiss, callUnrelatedIsiss } from '../pdus';
import { type Finding, problem, warning } from './finding';

/** The last that a run would take, and so the least likely to be in use. */
const SPARE_CALL_REFERENCE = 0x7fff;
/** Of an SS type that no service has, so that a SwMI can only refuse it. */
const UNSUPPORTED_SS_PDU = { pdu: 'OTHER SS PDU', ssType: 47, ssPduType: 5, contents: '0' } as const;

const NUMBER_CAUSES = [1, 2, 3, 21, 22, 28];
const SERVICE_CAUSES = [29, 50, 57, 58, 63, 65, 66, 69, 79, 88];

function adviceFor(cause: number | undefined): string {
  if (NUMBER_CAUSES.includes(cause ?? 0)) {
    return 'set "isi.number" to the PISN number of the SwMI, and each neighbour\'s "number" to one that the SwMI knows';
  }
  if (SERVICE_CAUSES.includes(cause ?? 0)) {
    return 'enable call-independent signalling connections and ANF-ISISS in the SwMI and in any gateway, and check the coding "isi.operation"';
  }
  return 'check that the ISI is in service for this neighbour, and look in the log of the SwMI or its gateway';
}

function isUnrecognized(apdu: Apdu): boolean {
  return (
    apdu.kind === 'reject' && apdu.problemType === 'invoke' && apdu.problem === INVOKE_PROBLEM.unrecognizedOperation
  );
}

export class IsiTrial {
  private readonly endpoint: Pss1Endpoint;
  private readonly signal: Signal;
  private readonly answers = new Map<Pss1Connection, Apdu>();
  private complaint: string | undefined;
  private heard = false;
  private closed = false;

  /** @param noise what the link has reported so far, to which the trial adds */
  constructor(
    private readonly channel: Channel,
    private readonly bench: Bench,
    clock: Clock,
    private readonly noise: string[],
  ) {
    this.signal = new Signal(clock);
    this.endpoint = new Pss1Endpoint(channel, {
      codings: roseCodings(codecOptions(bench)),
      onConnection: (connection) => connection.clear([], CAUSE.temporaryFailure),
      onMessage: (connection, { facilities }) => {
        const [apdu] = facilities.flatMap(({ apdus }) => apdus);
        if (apdu && !this.answers.has(connection)) this.answers.set(connection, apdu);
        this.signal.notify();
      },
      onWire: (direction, _, message) => {
        this.heard ||= direction === 'received' && Boolean(message?.toOriginator);
        this.signal.notify();
      },
      onComplaint: ({ harmless, text }, connection) =>
        void (this.complaint ??= connection && !harmless ? text : undefined),
      onNoise: (what) => noise.push(what),
    });
    channel.onClose = (reason) => {
      this.closed = true;
      noise.push(reason);
      this.signal.notify();
    };
  }

  /** Asks for the status of a call that does not exist, which PSS1 must answer and which sets nothing up. */
  async answersEnquiry(): Promise<boolean> {
    const enquiry = { callReference: SPARE_CALL_REFERENCE, toOriginator: false, facilities: [] };
    this.channel.write(encodePss1({ type: 'STATUS ENQUIRY', ...enquiry }, roseCodings(codecOptions(this.bench))));
    await this.until(() => this.heard);
    return this.heard;
  }

  /**
   * Opens a call-independent connection as this neighbour, and releases it. The SETUP holds an invoke, since a stack
   * may refuse one that holds none. Returns what is wrong, if anything.
   */
  async setUp({ name, number }: Neighbour): Promise<Finding | undefined> {
    const called = this.bench.isi?.number ?? '';
    const facilities = [{ apdus: [this.invoke()] }];
    const noiseBefore = this.noise.length;
    const connection = this.endpoint.open({ bearer: 'independent', calling: number, called, facilities });
    await this.until(() => Boolean(this.answers.has(connection) || connection.ending || this.complaint));
    const finding = this.judge(connection, `a SETUP from ${number} (${name}) to ${called}`, this.noise[noiseBefore]);
    const answered = connection.state !== 'opening';
    connection.clear();
    if (answered) await this.until(() => connection.state === 'released');
    return finding;
  }

  private judge(connection: Pss1Connection, setup: string, noise: string | undefined): Finding | undefined {
    const { ending, state } = connection;
    const answer = this.answers.get(connection);
    const served = answer !== undefined || ending?.cause === CAUSE.normalClearing || (!ending && state === 'active');
    if (this.complaint) return problem(`after ${setup}, ${this.complaint}`, adviceFor(undefined));
    if (answer?.kind === 'other')
      return warning(`${setup} gets ${answer.detail}`, 'set the codings "isi.operation" and "isi.argumentTags"');
    if (answer && isUnrecognized(answer) && this.bench.pics['isi.isiss']) {
      return warning(
        `the invoke in ${setup} is rejected as an unrecognized operation`,
        'set the coding "isi.operation", or answer "isi.isiss" with no in the PICS',
      );
    }
    if (served) return undefined;
    // The SIP transport reports its own refusals as noise, and releases the connection with a cause of its own.
    if (noise && (!ending || ending.cause === CAUSE.temporaryFailure)) {
      return problem(
        `${setup} fails: ${noise}`,
        "check the gateway's route for this number, and the credentials if it asks for them",
      );
    }
    const what = ending ? `${setup} fails: ${ending.text}` : `${setup} is not answered by CONNECT`;
    // Only ANF-ISISS needs a call-independent connection.
    return (this.bench.pics['isi.isiss'] ? problem : warning)(what, adviceFor(ending?.cause));
  }

  private invoke(): Invoke {
    const value: CallUnrelatedIsiss = { pdu: 'ANF-ISISS', routeing: 'SwMI to SwMI', ssPdus: [UNSUPPORTED_SS_PDU] };
    const { bits } = encode(callUnrelatedIsiss, value, codecOptions(this.bench));
    const ends = { source: ENTITY.anfIsiss, destination: ENTITY.anfIsiss };
    return { kind: 'invoke', invokeId: this.endpoint.nextInvokeId(), ...ends, message: bitsToBytes(bits) };
  }

  private async until(done: () => boolean): Promise<void> {
    await this.signal.until(() => done() || this.closed, this.bench.timers.response);
  }
}
