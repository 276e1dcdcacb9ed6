import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { StoreError } from '../bench/text-file';
import { lackOfRoom, namedLackOfRoom } from './disk';
import { REPORTS, writing } from './store';

const TIME_LIMIT_MS = 15 * 60_000;

function java(): string {
  const { JAVA_HOME } = process.env;
  const inHome = JAVA_HOME && join(JAVA_HOME, 'bin', process.platform === 'win32' ? 'java.exe' : 'java');
  return inHome && existsSync(inHome) ? inHome : 'java';
}

const isWholePage = (path: string): boolean => existsSync(path) && readFileSync(path).subarray(-64).includes('</html>');

/** Returns all that Allure printed. */
async function generate(source: string, target: string): Promise<string> {
  // The package's own launchers are shell and batch scripts, so its jars are started directly.
  const home = join(dirname(require.resolve('allure-commandline')), 'dist');
  const classPath = [join(home, 'lib', '*'), join(home, 'lib', 'config')].join(delimiter);
  // It is a short job: the optimising compiler and a parallel collector cost more than they save.
  const machine = [
    '-XX:+IgnoreUnrecognizedVMOptions',
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    '-Dfile.encoding=UTF-8',
  ];
  const command = ['io.qameta.allure.CommandLine', 'generate', source, '--output', target, '--single-file', '--clean'];
  const { stdout, stderr } = await promisify(execFile)(java(), [...machine, '-cp', classPath, ...command], {
    env: { ...process.env, APP_HOME: home, ALLURE_NO_ANALYTICS: 'true' },
    timeout: TIME_LIMIT_MS,
    maxBuffer: 2 ** 26,
    windowsHide: true,
  });
  return stderr + stdout;
}

/**
 * Renders Allure's results as one page, which takes the place of an earlier one only once it is whole. Returns why it
 * could not, if so, but throws where the disk is to blame.
 */
export async function renderAllure(folder: string): Promise<string | undefined> {
  const target = resolve(folder, REPORTS.allure);
  const draft = `${target}.new`;
  let said: string;
  let isWhole = false;
  try {
    said = await generate(resolve(folder, REPORTS.allureResults), draft);
    isWhole = isWholePage(join(draft, 'index.html'));
  } catch (error) {
    const { code, stdout = '', stderr = '', message } = error as ExecFileException;
    if (code === 'ENOENT') return 'Java was not found; install Java 17 or later, or set JAVA_HOME';
    said = stderr + stdout || message;
  }
  // Allure may log a file that it could not write, and end as if all were well.
  const noRoom = isWhole ? namedLackOfRoom(said) : lackOfRoom(folder, said);
  writing(target, () => {
    if (!isWhole || noRoom) return rmSync(draft, { recursive: true, force: true });
    rmSync(target, { recursive: true, force: true });
    renameSync(draft, target);
  });
  if (noRoom) throw new StoreError(`cannot write Allure's page ${join(folder, REPORTS.allure)}: ${noRoom}`);
  return isWhole ? undefined : `Allure failed: ${said.trim().split('\n')[0]?.slice(0, 300) || 'it wrote no page'}`;
}
