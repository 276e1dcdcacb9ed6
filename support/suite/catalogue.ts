import { type DataFile, interpretData, type Schema } from '../bench/data-file';
import { readTyped } from '../bench/text-file';
import { parsedOnce } from './parse-cache';

export interface Requirement {
  id: string;
  standard: string;
  clause: string;
  level: 'shall' | 'should';
  role: 'terminal' | 'swmi' | 'both';
  kind: 'behaviour' | 'coding' | 'reference';
  summary: string;
  /** Set where only the 1998 draft has it; the clause is then the draft's. */
  edition?: string;
  /** The ids of the monitors that watch it in every call. */
  monitors?: string[];
  /** Why it has no test case. */
  untested?: string;
}

export type Catalogue = ReadonlyMap<string, Requirement>;

export const CATALOGUE_FILE = 'requirements.yaml';

const CHOICES = {
  level: ['shall', 'should'],
  role: ['terminal', 'swmi', 'both'],
  kind: ['behaviour', 'coding', 'reference'],
};
const text: Schema = { type: 'string' };
const choices = Object.fromEntries(Object.entries(CHOICES).map(([key, words]) => [key, { enum: words }]));
const schema: Schema = {
  additionalProperties: text,
  properties: {
    requirements: {
      items: { properties: { ...choices, monitors: { type: 'array', items: text } }, additionalProperties: text },
    },
  },
};

/** Checked without ajv, which every run would otherwise have to load. */
function requirementsOf({ data, fail }: DataFile<unknown>): Requirement[] {
  const { standard, requirements } = data as { standard?: unknown; requirements?: Requirement[] };
  if (typeof standard !== 'string' || !Array.isArray(requirements))
    return fail([], 'needs "standard" and a list of "requirements"');
  return requirements.map((entry, i) => {
    const missing = (['id', 'clause', 'level', 'summary'] as const).find((key) => typeof entry?.[key] !== 'string');
    if (missing) fail(['requirements', i], `"${missing}" is missing`);
    const requirement = { ...entry, standard, role: entry.role ?? 'both', kind: entry.kind ?? 'behaviour' };
    for (const key of ['level', 'role', 'kind'] as const) {
      if (!CHOICES[key].includes(requirement[key]))
        fail(['requirements', i, key], `must be one of: ${CHOICES[key].join(', ')}`);
    }
    if (entry.monitors !== undefined && !Array.isArray(entry.monitors))
      fail(['requirements', i, 'monitors'], 'must be a list of monitor ids');
    return requirement;
  });
}

export function loadCatalogue(files: readonly string[]): Catalogue {
  const catalogue = new Map<string, Requirement>();
  for (const file of files) {
    const source = readTyped(file);
    const contents = (): DataFile<unknown> => interpretData(file, source, schema);
    for (const [i, requirement] of parsedOnce(file, source, () => requirementsOf(contents())).entries()) {
      if (catalogue.has(requirement.id))
        contents().fail(['requirements', i, 'id'], `the requirement id ${requirement.id} is used twice`);
      catalogue.set(requirement.id, requirement);
    }
  }
  return catalogue;
}
