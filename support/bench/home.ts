import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function packageRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : packageRoot(dirname(folder));
}

/** The folder of the installed package, with its features, vectors and schemas. */
export const HOME = packageRoot(__dirname);

export const VERSION = (JSON.parse(readFileSync(join(HOME, 'package.json'), 'utf8')) as { version: string }).version;

/** The manual names the examples as a clone has them. In another project, they are those of the installed package. */
export function orShippedExample(path: string): string {
  const isShipped = /^(\.[/\\])?examples[/\\]/.test(path) && !existsSync(path) && existsSync(join(HOME, path));
  return isShipped ? join(HOME, path) : path;
}
