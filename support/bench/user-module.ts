import { dirname, parse } from 'node:path';
import { InputError } from './text-file';

/* eslint-disable @typescript-eslint/no-require-imports -- the user's files are known only at run time */

let registered = false;

/** These settings work with no tsconfig.json, and inside an ESM project. */
function registerTypeScript(file: string): void {
  if (registered) return;
  registered = true;
  if (require.extensions['.ts'] === loadFirstTypeScript) delete require.extensions['.ts'];
  const { root } = parse(file);
  (require('ts-node') as typeof import('ts-node')).register({
    transpileOnly: true,
    skipProject: true,
    // The examples of an installed copy lie under node_modules.
    skipIgnore: true,
    cwd: root,
    compiler: require.resolve('typescript'),
    projectSearchDir: dirname(file),
    moduleTypes: { '**/*.ts': 'cjs' },
    compilerOptions: {
      module: 'commonjs',
      moduleResolution: 'bundler',
      target: 'es2022',
      esModuleInterop: true,
      rootDir: root,
    },
  });
}

function loadFirstTypeScript(module: NodeJS.Module, file: string): void {
  registerTypeScript(file);
  require.extensions['.ts']?.(module, file);
}

/** Lets another program require TypeScript files. The compiler is loaded only when it does. */
export function acceptTypeScript(): void {
  require.extensions['.ts'] ??= loadFirstTypeScript;
}

/** Loads a file of the user's own, steps or a driver, from its absolute path. */
export function loadUserModule(file: string): Record<string, unknown> {
  try {
    if (/\.c?ts$/.test(file)) registerTypeScript(file);
    return require(file) as Record<string, unknown>;
  } catch (error) {
    throw new InputError(
      `cannot load ${file}: ${String((error as Error).message ?? error)
        .split('\nRequire stack')[0]
        ?.trim()}`,
    );
  }
}
