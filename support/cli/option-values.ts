/** Parsers for the values of command line options. */
import { InvalidArgumentError, Option } from 'commander';
import { type Endpoint, parseEndpoint } from '../links/tcp';
import { MAX_JOBS } from '../run/jobs/job';
import { tagsIn } from '../suite/tag-words';

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function whole(least: number): (text: string) => number {
  return (text) => {
    if (!/^\d{1,9}$/.test(text) || Number(text) < least)
      throw new InvalidArgumentError(`It needs a whole number from ${least} up.`);
    return Number(text);
  };
}

export function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It needs a port from 0 to 65535.');
  return Number(text);
}

export function jobs(text: string): number {
  if (!/^\d{1,2}$/.test(text) || Number(text) < 1 || Number(text) > MAX_JOBS)
    throw new InvalidArgumentError(`It needs a whole number from 1 to ${MAX_JOBS}.`);
  return Number(text);
}

/** One bare word selects nothing and is refused later. Among others it would go unnoticed. */
export function tagExpression(text: string): string {
  const bare = /\b(not|or)\b/.test(text) ? tagsIn(text).find((word) => !word.startsWith('@')) : undefined;
  if (bare) console.error(`tnss: --tags: no case has the tag "${bare}"; did you mean "@${bare}"?`);
  return text;
}

export function shard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index < 1 || index > count) throw new InvalidArgumentError('It needs I/N, with I from 1 to N.');
  return { index, count };
}

export function endpoint(text: string): Endpoint {
  const parsed = parseEndpoint(text);
  if (!parsed) throw new InvalidArgumentError('It needs HOST:PORT, or a port.');
  return parsed;
}

export const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);
export const edition = (): Option => choice('--edition <year>', 'the edition of part 9', ['2018', '1998']);
export const sheets = (description: string): Option => choice('--sheets <format>', description, ['xlsx', 'csv', 'tsv']);
