import { isUtf8 } from 'node:buffer';
import { type Channel, ignore, LinkError } from '../channel';
import { type Clock, Signal, sleep } from '../clock';
import { LineSplitter } from '../lines';
import { type Monitor, NoAnswerError } from '../monitor';
import { LINGER_MS, terminateRequestFrame } from '../ppp/link';
import { AtSyntaxError, ENDS_COMMAND } from './fields';
import { explainFinal, isCallFailure, isConnect, isError, isFinal, isLocked, isPreEmpted, isTemporary } from './finals';
import type { Numbering } from './identities';
import { type CallEvent, parseCallEvent } from './results';

export const MAX_AT_LINE = 4096;
const MAX_ROWS = 256;

const CALL_COMMAND = /^AT[DA]/;
const CALL_RESULT = /^\+(CTICN|CTOCP|CTCC|CTCR):/;
const BURIED_RESULT = /^.+\+(CTICN|CTOCP|CTCC|CTCR):/;

const NAMED = /^[+*^%#$!]\w+(?=:)/;

const CONTROL = /[\x00-\x08\x0b-\x1f\x7f]/;
/** An unsolicited result may end with Ctrl-Z (clause 6.4.6.1). */
const END_MARK = /^\x1a|\x1a$/g;

/** How long start-up listens after an OK for further, stale answers. */
const QUIET_MS = 40;
const FIRST_PATIENCE_MS = 400;
const START_ATTEMPTS = 6;
const COMMAND_ATTEMPTS = 3;

export interface Answer {
  command: string;
  /** Undefined until the final result has come. */
  final?: string;
  ok: boolean;
  rows: string[];
}

function noCleanOk(heard: readonly string[], ms: number): NoAnswerError {
  const symptom =
    heard.length > 0
      ? `it answered ${heard.slice(0, 3).map(explainFinal).join(', ')}`
      : `nothing came back in ${Math.ceil(ms / 1000)} s`;
  const advice = heard.length > 0 ? '' : '; check that it is on, and the baud rate and flow control';
  return new NoAnswerError(`the radio gives no clean OK to AT (${symptom})${advice}`);
}

export interface StartOptions {
  /** How long a radio that gives no OK is tried again, as one that is restarting needs. */
  waitMs?: number;
  /** The radio has just acknowledged the end of PPP, so it need not be asked to leave. */
  leftPpp?: boolean;
}

/** The AT protocol of EN 300 392-5, from the terminal equipment's side. */
export class AtLink {
  onEvent: (event: CallEvent) => void = ignore;
  /** NO CARRIER or the like has come, and no call command was waiting for it. */
  onCallFailure: (final: string) => void = ignore;
  /** Takes the byte stream after CONNECT, for as long as it is set. */
  onData: ((bytes: Buffer) => void) | undefined;
  onLost: () => void = ignore;
  /** Since `start`, an error came or an answer was given up, so final results may be one out of step. */
  outOfStep = false;

  private readonly signal: Signal;
  private readonly lines: LineSplitter;
  private pending: Answer | undefined;
  private onAnswered: (answer: Answer) => void = ignore;
  private startFinals: string[] | undefined;
  private sdsFollows = false;
  private echoed = false;
  private echoIsOff = false;
  private slowestMs = 0;
  private greetedAt = 0;
  private lost: string | undefined;

  constructor(
    private readonly channel: Channel,
    private readonly clock: Clock,
    private readonly monitor: Monitor,
    private readonly timeoutMs: number,
    private readonly numbering: Numbering = {},
  ) {
    this.signal = new Signal(clock);
    this.lines = new LineSplitter(
      MAX_AT_LINE,
      (line) => this.receive(line),
      () => this.disturbed(`a line longer than ${MAX_AT_LINE} bytes`),
    );
    channel.onData = (bytes) => {
      const data = this.onData ? bytes : this.lines.feed(bytes, () => this.onData !== undefined);
      if (data) this.onData?.(data);
    };
    const { onClose } = channel;
    channel.onClose = (reason) => {
      this.lost = reason;
      onClose(reason);
      this.onLost();
      this.signal.notify();
    };
  }

  /** The command that is still waiting for its final result. */
  get waiting(): string | undefined {
    return this.pending?.command;
  }

  /** ATD and ATA may keep the line until the call connects. */
  get busy(): boolean {
    return this.pending !== undefined;
  }

  /** Repeats AT until one gets a lone OK, so that later answers are paired with their commands. */
  async start({ waitMs = 0, leftPpp = false }: StartOptions = {}): Promise<void> {
    const began = this.clock.now();
    let pppEndedAt = leftPpp ? began : -Infinity;
    const endPpp = (): void => {
      // Each request may start the radio's wait afresh.
      if (this.clock.now() - pppEndedAt < LINGER_MS) return;
      pppEndedAt = this.clock.now();
      this.channel.write(Buffer.concat([terminateRequestFrame(), Buffer.from('\r')]));
    };
    try {
      for (;;) {
        const heard = await this.greet(endPpp);
        if (!heard) return;
        if (this.greetedAt - began >= waitMs) throw noCleanOk(heard, this.clock.now() - began);
        if (heard.length > 0) await sleep(this.clock, FIRST_PATIENCE_MS);
      }
    } finally {
      this.startFinals = undefined;
    }
  }

  /** Notes whether the echo is off, so that its return can give away a restart. */
  async watchEcho(): Promise<Answer> {
    this.echoed = this.echoIsOff = false;
    const answer = await this.command('AT');
    this.echoIsOff = !this.echoed;
    return answer;
  }

  /** Sends a command without waiting for its final result. */
  async begin(command: string, onAnswered: (answer: Answer) => void = ignore): Promise<Answer> {
    if (ENDS_COMMAND.test(command)) throw new RangeError(`${JSON.stringify(command)} is not one AT command line`);
    // Another caller may take the line between the end of a wait and this one's turn.
    while (this.pending) if (!(await this.idle(this.timeoutMs))) throw this.noAnswer();
    const answer: Answer = { command, ok: false, rows: [] };
    this.pending = answer;
    this.onAnswered = onAnswered;
    this.write(command);
    return answer;
  }

  async command(command: string, onAnswered?: (answer: Answer) => void): Promise<Answer> {
    for (let attempt = 1; ; attempt++) {
      const answer = await this.begin(command, onAnswered);
      const began = this.clock.now();
      if (!(await this.until(() => answer.final !== undefined, this.timeoutMs))) throw this.noAnswer(command);
      // One hiccup is soon forgotten, so that it does not slow every later start.
      this.slowestMs = Math.max(this.slowestMs / 2, this.clock.now() - began);
      const temporary = isTemporary(answer.final);
      if (!(temporary || isPreEmpted(answer.final)) || attempt === COMMAND_ATTEMPTS) return answer;
      if (temporary) await sleep(this.clock, this.timeoutMs / COMMAND_ATTEMPTS);
    }
  }

  idle(ms: number): Promise<boolean> {
    return this.until(() => this.pending === undefined, ms);
  }

  /** Gives up on the final result of ATD or ATA, which some radios never send for a call that did not connect. */
  abandon(): void {
    this.outOfStep ||= this.pending !== undefined;
    this.pending = undefined;
  }

  /** A few tries of AT. Gives undefined once the radio is in step, and otherwise the last results that came. */
  private async greet(endPpp: () => void): Promise<string[] | undefined> {
    this.pending = undefined;
    this.lines.clear();
    this.channel.write(Buffer.from('\r'));
    let patience = Math.min(FIRST_PATIENCE_MS + this.slowestMs * 2, this.timeoutMs);
    let [unanswered, began] = [0, 0];
    let heard: string[] = [];
    for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      const finals: string[] = (this.startFinals = []);
      if (unanswered === 0) began = this.clock.now();
      this.greetedAt = this.clock.now();
      this.write('AT');
      // A radio that waits for its PIN is in step too, and can be given one.
      if (await this.until(() => finals.some((final) => final === 'OK' || isLocked(final)), patience)) {
        // The OK may be the first attempt's, late. Then each of the others may take as long again.
        const delay = Math.min(this.clock.now() - began, this.timeoutMs);
        for (let owed = 1; owed <= unanswered; owed++)
          if (!(await this.until(() => finals.length > owed, delay + QUIET_MS))) break;
        await sleep(this.clock, QUIET_MS + this.slowestMs);
        this.outOfStep = finals.length !== 1;
        if (!this.outOfStep) return undefined;
        patience = Math.min(Math.max(patience, delay * 2), this.timeoutMs);
        unanswered = 0;
      } else if (finals.length === 0) {
        if (++unanswered === 4) break;
        if (unanswered === 2) endPpp();
        // The last try gets the whole response time.
        patience = unanswered === 3 ? this.timeoutMs : Math.min(patience * 2, this.timeoutMs);
      }
      if (finals.length > 0) heard = finals;
    }
    return heard;
  }

  private async until(condition: () => boolean, ms: number): Promise<boolean> {
    await this.signal.until(() => this.lost !== undefined || condition(), ms);
    if (this.lost !== undefined) throw new LinkError(`the serial link was lost: ${this.lost}`);
    return condition();
  }

  private noAnswer(command = this.pending?.command): NoAnswerError {
    this.abandon();
    return new NoAnswerError(`the radio did not answer ${command} within ${this.timeoutMs} ms`);
  }

  private write(command: string): void {
    this.trace(command, false);
    this.channel.write(Buffer.from(`${command}\r`));
  }

  private trace(line: string, inbound: boolean, background = false): void {
    const name = /^(\+CM[ES] ERROR|\+\w+|AT\+\w+|AT[A-Z]?|[A-Z ]+$)/.exec(line)?.[0] ?? 'text';
    this.monitor.traffic({ link: 'at', inbound, name, raw: { format: 'text', data: line }, background });
  }

  private disturbed(what: string): void {
    if (!this.startFinals) this.monitor.disturbed(`AT link: ${what}`);
  }

  private receive(bytes: Buffer): void {
    const readable = isUtf8(bytes);
    const line = bytes
      .toString(readable ? 'utf8' : 'latin1')
      .replace(END_MARK, '')
      .trim();
    if (line === '') return;
    // The text in a vendor's line or a name tag may be in any code page.
    if (
      (!readable && (!NAMED.test(line) || CALL_RESULT.test(line))) ||
      CONTROL.test(line) ||
      BURIED_RESULT.test(line)
    ) {
      this.trace(bytes.toString('latin1'), true, true);
      // Identification strings are free text, in whatever code page the maker likes.
      if (!/^AT\+GM/.test(this.pending?.command ?? '')) this.disturbed('line noise');
      return;
    }
    const payload = this.sdsFollows && /^[0-9a-f]+$/i.test(line);
    this.sdsFollows = line.startsWith('+CTSDSR:');
    if (payload) this.trace(line, true, true);
    else if (isFinal(line)) this.finish(line);
    else if (line === '0' && this.startFinals?.length === 0) this.leaveNumericMode();
    else if (line === this.pending?.command || line === 'AT') this.echo(line);
    else if (!this.event(line)) this.row(line);
  }

  /** After ATV0, which another program may have left in force, OK is "0". */
  private leaveNumericMode(): void {
    this.finish('0');
    this.write('ATV1');
  }

  private echo(line: string): void {
    this.trace(line, true, true);
    this.echoed = true;
    if (this.echoIsOff) this.monitor.disturbed('AT link: the echo is on again, so the radio has restarted');
  }

  private event(line: string): boolean {
    try {
      const event = parseCallEvent(line, this.numbering);
      if (!event) return false;
      this.trace(line, true, event.kind === 'talking');
      this.onEvent(event);
    } catch (error) {
      if (!(error instanceof AtSyntaxError)) throw error;
      this.trace(line, true);
      this.disturbed(`cannot read "${line.slice(0, 80)}": ${error.message}`);
    }
    return true;
  }

  /** A row belongs to the pending command if it bears that command's name, or no name at all. */
  private row(line: string): void {
    const name = NAMED.exec(line)?.[0];
    const { pending } = this;
    const belongs = pending !== undefined && (name === undefined || pending.command.startsWith(`AT${name}`));
    this.trace(line, true, !belongs);
    if (belongs && pending.rows.length < MAX_ROWS) pending.rows.push(line);
  }

  private finish(final: string): void {
    const { pending } = this;
    const paired = pending !== undefined && (!isCallFailure(final) || CALL_COMMAND.test(pending.command));
    this.trace(final, true, !paired || final === 'OK');
    if (this.startFinals && this.startFinals.length < MAX_ROWS) this.startFinals.push(final);
    this.outOfStep ||= isError(final);
    if (paired && isConnect(final) && !CALL_COMMAND.test(pending.command))
      this.disturbed(`the radio answered ${pending.command} with ${final}`);
    if (paired) {
      this.pending = undefined;
      pending.final = final;
      pending.ok = final === 'OK' || isConnect(final);
      this.onAnswered(pending);
    } else if (isError(final)) this.disturbed(`${explainFinal(final)} came with no command waiting`);
    else if (isCallFailure(final)) this.onCallFailure(final);
    this.signal.notify();
  }
}
