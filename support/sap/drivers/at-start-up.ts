import { isLocked, refusal } from '../../links/at/finals';
import { type Ask, type Gateways, type Identification, identify } from '../../links/at/identify';
import type { Numbering } from '../../links/at/identities';
import { type Answer, AtLink } from '../../links/at/link';
import type { Channel } from '../../links/channel';
import { sleep } from '../../links/clock';
import { NoAnswerError, type Traffic } from '../../links/monitor';
import { LINGER_MS } from '../../links/ppp/link';
import { RefusedError } from '../driver';
import type { BuiltInContext } from './built-in';

/** How long a silent radio is waited for: this many response times, and no less than the least. */
const WAIT = {
  /** It may be starting, or leaving PPP; but a wrong port looks the same. */
  unheard: { responses: 3, leastMs: LINGER_MS },
  /** It has answered, so the line is right. */
  restarting: { responses: 12, leastMs: 60_000 },
};
/** ATZ, and the reboot of EN 300 392-5 clause 6.14.12. */
const RESTARTS = /^AT *(Z\d*|R)$/i;

/** A driver's own part of the start-up. */
export interface Preparation {
  beforeInit?(ask: Ask): Promise<void>;
  afterInit?(ask: Ask): Promise<void>;
}

export interface OpenRadio {
  at: AtLink;
  port: Channel;
  identification: Identification;
  gateways: Gateways;
}

/** The radio has stopped answering or has been told to restart, and has to be set up from the beginning. */
class Interrupted extends Error {}

/** Brings a radio to a known state in AT mode, however often it restarts on the way. */
export class StartUp {
  private readonly at: AtLink;
  private readonly numbering: Numbering;
  /** How often each command has gone unanswered. */
  private readonly silences = new Map<string, number>();
  /** The bench file's commands up to the last restart among them are not sent again. */
  private initDone = 0;
  /** Noise is held back until the radio is set up, since a restart explains it. */
  private noise: string[] | undefined = [];

  constructor(
    private readonly port: Channel,
    private readonly context: BuiltInContext,
    private readonly preparation: Preparation,
  ) {
    const { clock, timers, identity, knows } = context;
    const monitor = {
      traffic: (traffic: Traffic): void => context.traffic(traffic),
      disturbed: (what: string): void => void (this.noise ? (this.noise[0] ??= what) : context.disturbed(what)),
    };
    this.numbering = { mni: identity?.mni, knows };
    this.at = new AtLink(port, clock, monitor, timers.response, this.numbering);
  }

  async run(): Promise<OpenRadio> {
    await this.waitForRadio(WAIT.unheard);
    if (this.context.settings.reset) await this.restart('ATZ');
    for (;;) {
      this.noise = [];
      try {
        const radio = await this.setUp();
        for (const what of this.noise) this.context.disturbed(what);
        this.noise = undefined;
        return radio;
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
      }
    }
  }

  private async setUp(): Promise<OpenRadio> {
    const { at, port, context, preparation, ask } = this;
    const own = { mni: this.numbering.mni };
    await ask('ATE0');
    await ask('AT+CMEE=1');
    let said = await identify(ask, own);
    await preparation.beforeInit?.(ask);
    await this.sendInit();
    // One of those commands may have been the PIN.
    if (!said.identity && context.settings.init.length > 0) said = await identify(ask, own);
    await preparation.afterInit?.(ask);
    const last = await this.unlessSilent('AT', () => at.watchEcho());
    if (last.final === undefined) throw new NoAnswerError(refusal(last));
    if (isLocked(last.final)) throw refused(last);
    if (at.outOfStep) await at.start();
    const { gateways, ...identification } = said;
    return { at, port, identification, gateways };
  }

  private async sendInit(): Promise<void> {
    for (const [index, command] of this.context.settings.init.entries()) {
      if (index < this.initDone) continue;
      if (RESTARTS.test(command.trim())) {
        this.initDone = index + 1;
        await this.restart(command);
        throw new Interrupted();
      }
      const answer = await this.ask(command);
      if (!answer.ok) throw new RefusedError(`${refusal(answer)}, a command of "pei.init"`);
    }
  }

  private readonly ask: Ask = (command) => this.unlessSilent(command, () => this.at.command(command));

  /** The first silence is taken for a restart. A command that meets a second is one that the radio ignores. */
  private async unlessSilent(command: string, send: () => Promise<Answer>): Promise<Answer> {
    const silences = this.silences.get(command) ?? 0;
    if (silences > 1) return { command, ok: false, rows: [] };
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      this.silences.set(command, silences + 1);
      await this.waitForRadio(WAIT.restarting, `it fell silent at ${command}`);
      throw new Interrupted();
    }
  }

  private async restart(command: string): Promise<void> {
    const { clock, timers } = this.context;
    await this.at.begin(command);
    await this.at.idle(timers.response);
    // A radio may go on answering for a moment before it goes down.
    await sleep(clock, timers.response / 2);
    await this.waitForRadio(WAIT.restarting, `it was restarted by ${command}`);
  }

  private async waitForRadio({ responses, leastMs }: typeof WAIT.unheard, since?: string): Promise<void> {
    const waitMs = Math.max(responses * this.context.timers.response, leastMs);
    try {
      await this.at.start({ waitMs });
    } catch (error) {
      if (!since || !(error instanceof NoAnswerError)) throw error;
      throw new NoAnswerError(`the radio gave no OK to AT in the ${Math.round(waitMs / 1000)} s after ${since}`);
    }
  }
}

export function refused(answer: Answer): RefusedError {
  const advice = isLocked(answer.final) ? '; unlock the radio, or give AT+CPIN under "pei.init"' : '';
  return new RefusedError(refusal(answer) + advice);
}
