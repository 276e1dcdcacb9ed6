import { execFile } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { REPORTS } from './store';

const TIME_LIMIT_MS = 15 * 60_000;

function java(): string {
  const { JAVA_HOME } = process.env;
  const inHome = JAVA_HOME && join(JAVA_HOME, 'bin', process.platform === 'win32' ? 'java.exe' : 'java');
  return inHome && existsSync(inHome) ? inHome : 'java';
}

/** Renders Allure's results as one page. Returns why it could not, if so. */
export async function renderAllure(folder: string): Promise<string | undefined> {
  const [source, target] = [resolve(folder, REPORTS.allureResults), resolve(folder, REPORTS.allure)];
  try {
    rmSync(target, { recursive: true, force: true });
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
    const command = ['generate', source, '--output', target, '--single-file', '--name', 'TETRA supplementary services'];
    await promisify(execFile)(java(), [...machine, '-cp', classPath, 'io.qameta.allure.CommandLine', ...command], {
      env: { ...process.env, APP_HOME: home, ALLURE_NO_ANALYTICS: 'true' },
      timeout: TIME_LIMIT_MS,
      maxBuffer: 2 ** 26,
      windowsHide: true,
    });
    return existsSync(join(target, 'index.html')) ? undefined : 'Allure wrote no page';
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === 'ENOENT') return 'Java was not found; install Java 17 or later, or set JAVA_HOME';
    return `Allure failed: ${(stderr?.trim() || message).split('\n')[0]?.slice(0, 300)}`;
  }
}
