import { isLocked, refusal } from '../../links/at/finals';
import type { Ask } from '../../links/at/identify';
import type { Answer } from '../../links/at/link';
import {
  REPORTING_PROFILES,
  setsVoiceProfile,
  voiceProfileCommand,
  voiceProfileIn,
} from '../../links/at/service-profile';
import { RefusedError } from '../driver';
import { refused } from './at-start-up';

/** Gets a radio to report voice calls on the PEI. The command is optional, and many radios report them anyway. */
export class VoiceProfile {
  private refusal: Answer | undefined;

  constructor(private readonly init: readonly string[]) {}

  /** Leaves the choice to `pei.init`, if that makes one. */
  async request(ask: Ask): Promise<void> {
    if (this.init.some(setsVoiceProfile)) return;
    for (const profile of REPORTING_PROFILES) {
      const answer = await ask(voiceProfileCommand(profile));
      this.refusal = answer.ok ? undefined : answer;
      if (answer.ok) return;
    }
  }

  /** After `pei.init`: why calls may go unreported, if they may. Throws RefusedError if they surely will. */
  async check(ask: Ask): Promise<string | undefined> {
    if (this.refusal && this.init.length > 0) await this.request(ask);
    if (!this.refusal) return undefined;
    if (isLocked(this.refusal.final)) throw refused(this.refusal);
    const held = voiceProfileIn((await ask('AT+CTSP?')).rows);
    if (held === undefined) return `${refusal(this.refusal)}, so it may not report calls on the PEI`;
    if (REPORTING_PROFILES.includes(held)) return undefined;
    throw new RefusedError(
      `${refusal(this.refusal)}, and its service profile keeps calls from the PEI; allow call control over the PEI in its programming, or give a command for that under "pei.init"`,
    );
  }
}
