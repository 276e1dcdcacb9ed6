import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { HOME } from '../support/bench/home';

/** The settings that the manual gives for the former CCBS defaults. */
export function formerCcbsCodings(): Record<string, unknown> {
  const manual = readFileSync(join(HOME, 'docs', 'codings.md'), 'utf8');
  const [, snippet = ''] = /## The former CCBS defaults.+?```yaml\n(.+?)```/s.exec(manual) ?? [];
  return parse(snippet).codings;
}
