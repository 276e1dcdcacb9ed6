import { randomUUID } from 'node:crypto';
import type { Person, Reply, Screen } from '../sap/operator/person';
import { Refusal, STATUS } from './http/refusal';
import type { Draft, Prompt } from './view';

/** The person at the page. The question waits here, so it outlasts any tab. */
export class PagePerson implements Person {
  readonly closesRun = true;
  prompt: Prompt | undefined;
  private settle: ((reply: Reply) => void) | undefined;

  constructor(private readonly onChange: () => void) {}

  ask(screen: Screen, withdrawn: AbortSignal): Promise<Reply> {
    const ask = randomUUID();
    const earlier = this.prompt;
    const ofSameCase = earlier?.screen.case.id === screen.case.id ? earlier : undefined;
    const grown = ofSameCase?.screen.number === screen.number ? ofSameCase : undefined;
    // A note that was being typed when the radio was heard stays for the case's next screen.
    const fresh = { screenKey: ask, draft: { answers: screen.answers, note: ofSameCase?.draft.note ?? '' } };
    const { screenKey, draft } = grown ?? fresh;
    this.prompt = { ask, screenKey, screen, draft, open: !withdrawn.aborted };
    withdrawn.addEventListener('abort', () => this.shut(ask), { once: true });
    this.onChange();
    return new Promise((resolve) => (this.settle = resolve));
  }

  /** Hands in the reply to the question `ask`, if that is still the open one. */
  reply(ask: string, reply: Reply): void {
    const { prompt } = this;
    if (prompt?.ask !== ask || !prompt.open)
      throw new Refusal(STATUS.outOfDate, 'That prompt is no longer open, so your reply was not used.');
    const { action } = reply;
    if (action !== 'answer' && action !== 'keep' && !prompt.screen.controls.includes(action))
      throw new Refusal(STATUS.outOfDate, `This prompt does not offer "${action}".`);
    if (reply.note !== undefined) this.keepDraft(prompt.screenKey, { ...prompt.draft, note: '' });
    this.shut(ask);
    this.settle?.(reply);
  }

  /** A draft for a screen that has gone is dropped. */
  keepDraft(screenKey: string, draft: Draft): void {
    if (this.prompt?.screenKey === screenKey) this.prompt = { ...this.prompt, draft };
  }

  /** Takes the last screen down. */
  clear(): void {
    this.prompt = undefined;
  }

  private shut(ask: string): void {
    if (this.prompt?.ask === ask) this.prompt = { ...this.prompt, open: false };
  }
}
