import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join, posix, resolve, win32 } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { StoreError } from '../bench/text-file';
import { lackOfRoom } from './disk';
import { REPORTS, writing, writeWhole } from './store';

/** Prints the conformance report with a browser that the user has installed. */

const TIME_LIMIT_MS = 5 * 60_000;

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'microsoft-edge-stable',
  'chrome',
  'msedge',
];
const ON_WINDOWS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
  'Chromium\\Application\\chrome.exe',
];
const ON_MACOS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];

/** Where Chrome, Chromium and Edge install themselves, in the order in which they are tried. */
export function browserPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const onPath = (env.PATH ?? '').split(delimiter).filter(Boolean);
  if (platform === 'win32') {
    const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter((root) => root !== undefined);
    const installed = ON_WINDOWS.flatMap((program) => roots.map((root) => win32.join(root, program)));
    return [...installed, ...onPath.flatMap((folder) => ['chrome.exe', 'msedge.exe'].map((one) => join(folder, one)))];
  }
  const roots = platform === 'darwin' ? ['/Applications', posix.join(homedir(), 'Applications')] : [];
  const bundles = ON_MACOS.flatMap((name) => roots.map((root) => `${root}/${name}.app/Contents/MacOS/${name}`));
  return [...bundles, ...COMMANDS.flatMap((command) => onPath.map((folder) => posix.join(folder, command)))];
}

export function findBrowser(): string {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named))
    throw new StoreError(`cannot make the PDF: CHROME_PATH names ${named}, which is not there`);
  const found = named || browserPlaces(process.platform, process.env).find((path) => existsSync(path));
  if (found) return found;
  throw new StoreError(
    'cannot make the PDF: no Chrome, Chromium or Edge was found; install one, or give its program in CHROME_PATH',
  );
}

/** Returns what the browser complained of, if it ended badly. */
async function print(browser: string, args: readonly string[]): Promise<string | undefined> {
  try {
    await promisify(execFile)(browser, args, { timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 26, windowsHide: true });
    return undefined;
  } catch (error) {
    const { stderr, message, killed } = error as Error & { stderr?: string; killed?: boolean };
    return killed ? 'it did not finish in time' : stderr?.trim() || message;
  }
}

const isWholePdf = (bytes: Buffer): boolean => bytes.subarray(-32).includes('%%EOF');

export async function writePdf(folder: string): Promise<void> {
  const browser = findBrowser();
  const target = resolve(folder, REPORTS.pdf);
  // A browser that is packed as a snap has a temporary folder of its own, so it prints beside the report.
  const draft = `${target}.draft`;
  let profile = '';
  writing(tmpdir(), () => (profile = mkdtempSync(join(tmpdir(), 'tnss-pdf-'))));
  const args = [
    '--headless',
    '--disable-gpu',
    '--no-first-run',
    '--disable-extensions',
    '--disable-background-networking',
    '--disable-component-update',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    '--no-pdf-header-footer',
    '--generate-pdf-document-outline',
    `--user-data-dir=${profile}`,
    `--print-to-pdf=${draft}`,
    pathToFileURL(resolve(folder, REPORTS.page)).href,
  ];
  try {
    let complaint = await print(browser, args);
    // Under root and in many containers the sandbox cannot start. The page is the harness's own, and has no script.
    if (complaint?.match(/sandbox|namespace/i)) complaint = await print(browser, ['--no-sandbox', ...args]);
    const pdf = existsSync(draft) ? readFileSync(draft) : undefined;
    if (pdf && isWholePdf(pdf)) return writeWhole(target, pdf);
    const why =
      lackOfRoom(folder, complaint) ?? `${browser} failed: ${complaint?.split('\n').at(-1) ?? 'it printed nothing'}`;
    throw new StoreError(`cannot make the PDF: ${why}`);
  } finally {
    rmSync(draft, { force: true });
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
