import { join } from 'node:path';
import { REPORTS, RESULTS_FILE } from '../../report/store';
import { Refusal, STATUS } from './refusal';
import { fileResource, type Resource } from './resource';

/** The run's folder may be one that holds other files of the user's, and those are not served. */
const SERVED: readonly string[] = [RESULTS_FILE, 'traces', ...Object.values(REPORTS)];
const PLAIN_NAME = /^\w[\w.~-]*$/;

const REPORT_POLICY = "style-src 'unsafe-inline'; img-src 'self' data:";
/** Allure's page holds its own scripts and data. It can reach neither the console nor anything outside. */
const ALLURE_POLICY = [
  "script-src 'unsafe-inline' 'unsafe-eval' data:",
  "style-src 'unsafe-inline' data:",
  ...['img', 'font', 'connect', 'frame'].map((kind) => `${kind}-src data: blob:`),
].join('; ');

/** A report, trace or capture of the run in `folder`. */
export async function runFile(folder: string | undefined, path: string): Promise<Resource> {
  const names = path.split('/');
  const [first = ''] = names;
  const served = SERVED.includes(first) && names.every((name) => PLAIN_NAME.test(name));
  if (folder === undefined || !served) throw new Refusal(STATUS.missing, 'The run has no such file.');
  const file = await fileResource(join(folder, ...names), path);
  return { ...file, policy: first === REPORTS.allure ? ALLURE_POLICY : REPORT_POLICY };
}
