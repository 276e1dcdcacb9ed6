import { sep } from 'node:path';
import parseTags from '@cucumber/tag-expressions';
import { suggest } from '../bench/suggest';
import { InputError } from '../bench/text-file';
import type { Suite, TestCase } from './suite';
import { tagsIn } from './tag-words';

export interface Selection {
  /** Absolute paths of feature files or folders. */
  paths?: readonly string[];
  tags?: string;
  /** A case id, or an outline's id for all its rows. */
  case?: readonly string[];
  /** "6.5.3" with its subclauses, or "392-12-6:6.5.3". */
  clause?: readonly string[];
}

function parsedTags(expression: string): ReturnType<typeof parseTags> {
  try {
    return parseTags(expression);
  } catch (error) {
    throw new InputError(`--tags: ${(error as Error).message}`);
  }
}

/** A tag that no case has is refused if it leaves nothing to run. */
function withTags(cases: readonly TestCase[], expression: string): TestCase[] {
  const parsed = parsedTags(expression);
  const chosen = cases.filter(({ summary }) => parsed.evaluate(summary.tags));
  if (chosen.length > 0) return chosen;
  const known = new Set(cases.flatMap(({ summary }) => summary.tags));
  const unknown = tagsIn(expression).filter((word) => !known.has(word));
  const bare = unknown.find((word) => known.has(`@${word}`));
  if (bare) throw new InputError(`--tags: a tag starts with "@"; did you mean "@${bare}"?`);
  const [first] = unknown;
  if (first)
    throw new InputError(`nothing to run: no case has the tag ${first}${suggest(first, shortestFirst(known))}`);
  return chosen;
}

const shortestFirst = (tags: Iterable<string>): string[] => [...tags].sort((a, b) => a.length - b.length);

const hasId = ({ summary }: TestCase, id: string): boolean =>
  summary.id === id || (summary.parameters !== undefined && summary.tags.includes(`@id:${id}`));

/** The cases that meet every criterion given. */
export function select(
  { cases, catalogue }: Suite,
  { paths = [], tags, case: ids = [], clause: clauses = [] }: Selection,
): TestCase[] {
  const unknown = ids.find((id) => !cases.some((test) => hasId(test, id)));
  if (unknown)
    throw new InputError(
      `--case: no case has the id ${unknown}${suggest(
        unknown,
        cases.map(({ summary }) => summary.id),
      )}`,
    );
  const inClause = ({ summary }: TestCase, wanted: string): boolean => {
    const [number, standard] = wanted.split(':').reverse();
    const requirements = summary.requirements.map((id) => catalogue.get(id));
    return requirements.some(
      (one) => `${one?.clause}.`.startsWith(`${number}.`) && (standard === undefined || standard === one?.standard),
    );
  };
  const anyOf = (list: readonly string[], test: (item: string) => boolean): boolean =>
    list.length === 0 || list.some(test);
  return (tags === undefined ? cases : withTags(cases, tags))
    .filter(({ source }) => anyOf(paths, (path) => source.path === path || source.path.startsWith(path + sep)))
    .filter((test) => anyOf(ids, (id) => hasId(test, id)) && anyOf(clauses, (clause) => inClause(test, clause)));
}
