import { VOCABULARY } from '../../steps';
import type { CaseRunner } from './case-runner';
import { PlainRunner } from './plain-runner';
import type { Setup } from './setup';

/** Only the user's own steps and hooks need cucumber, which is slow to load and to run. */
export async function runnerFor({ stepFiles, sessions }: Setup): Promise<CaseRunner> {
  if (stepFiles.length === 0) return new PlainRunner(VOCABULARY);
  const [{ Cucumber }, { isAttended }] = await Promise.all([import('./cucumber.js'), import('./step-library.js')]);
  const attended = sessions.some(({ bench }) => isAttended(bench));
  return new Cucumber(VOCABULARY, stepFiles, attended);
}
