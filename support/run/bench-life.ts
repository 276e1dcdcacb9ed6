/** What a campaign and an exploration both do with a bench. */
import { LinkError } from '../links/channel';
import type { Recovery } from './recovery';
import type { Session } from './session';

/** Ends the steps of the cases in hand. A clean-up goes on. */
export function abortCases({ audience }: Session, why: string | undefined): void {
  for (const { recorder, inbox } of audience.all) if (recorder.testing) inbox.abort(new Error(why));
}

/** Gives the cause if a link stays down. */
export async function linkProblemIn(action: () => Promise<void>): Promise<string | undefined> {
  try {
    await action();
    return undefined;
  } catch (error) {
    if (error instanceof LinkError) return error.message;
    throw error;
  }
}

/** A bench that has been given up is not asked to return to idle. */
export async function closeBench(session: Session, recovery: Recovery, givenUp: boolean): Promise<void> {
  if (!givenUp) await recovery.last();
  await session.close();
}
