import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { HOME } from '../support/bench/home';

interface Help {
  /** Examples of the steps, by topic and then by what they do. */
  topics: Record<string, Record<string, string[]>>;
  /** What each parameter type takes, in words. */
  parameters: Record<string, string>;
}

export const HELP = parse(readFileSync(join(HOME, 'steps', 'examples.yaml'), 'utf8')) as Help;

export const EXAMPLES = Object.values(HELP.topics).flatMap((topic) => Object.values(topic).flat());
