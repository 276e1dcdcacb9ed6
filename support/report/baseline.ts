import { readData, type Schema } from '../bench/data-file';
import { readText } from '../bench/text-file';
import type { Verdict } from '../judge/results';
import { type Baseline, isProblem } from './record';
import { loadResults, MAX_RESULTS_BYTES, resultsFile } from './store';

export const baselineSchema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'tnss known failures',
  type: 'object',
  properties: {
    $schema: { type: 'string' },
    version: { enum: [1] },
    knownFailures: {
      type: 'array',
      description: 'The cases that are known not to pass',
      items: {
        type: 'object',
        properties: {
          id: { type: 'string', minLength: 1, description: "A case id, or an outline's id for all its rows" },
          reason: { type: 'string', minLength: 1, description: 'Why it is accepted, such as a ticket' },
          verdict: { enum: ['FAIL', 'INCONC', 'ERROR'], description: 'The verdict that is accepted (default: FAIL)' },
        },
        required: ['id', 'reason'],
        additionalProperties: false,
      },
    },
  },
  additionalProperties: false,
};

function readKnownFailures(file: string): Baseline['cases'] {
  const { data, fail } = readData<{ knownFailures?: { id: string; reason: string; verdict?: Verdict }[] }>(
    file,
    baselineSchema,
  );
  const seen = new Set<string>();
  return (data.knownFailures ?? []).map(({ id, reason, verdict = 'FAIL' }, i) => {
    if (seen.has(id)) fail(['knownFailures', i, 'id'], `${id} is listed twice`);
    seen.add(id);
    return { id, verdict, reason };
  });
}

/** Reads an earlier run, from its folder or its results.json, or a file of known failures. */
export function loadBaseline(source: string): Baseline {
  const file = resultsFile(source);
  if (file === source && !/"testCases"\s*:/.test(readText(file, MAX_RESULTS_BYTES)))
    return { source, kind: 'known failures', cases: readKnownFailures(file) };
  const cases = loadResults(file).testCases.map(({ id, verdict, reason }) => ({
    id,
    verdict,
    reason: isProblem(verdict) && typeof reason === 'string' ? reason : undefined,
  }));
  return { source, kind: 'results', cases };
}
