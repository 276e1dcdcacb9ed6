import { parse } from 'yaml';
import { InputError, readText } from '../bench/text-file';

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
  /** Why it has no test case. */
  untested?: string;
}

export type Catalogue = ReadonlyMap<string, Requirement>;

export const CATALOGUE_FILE = 'requirements.yaml';

function read(file: string): Requirement[] {
  let document: { standard?: string; requirements?: Requirement[] } | null;
  try {
    document = parse(readText(file), { schema: 'failsafe' }) as typeof document;
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${file}: ${(error as Error).message}`);
  }
  const { standard, requirements } = document ?? {};
  if (!standard || !Array.isArray(requirements))
    throw new InputError(`${file}: needs "standard" and a list of "requirements"`);
  return requirements.map((entry, i) => {
    const missing = (['id', 'clause', 'level', 'summary'] as const).find((key) => typeof entry?.[key] !== 'string');
    if (missing) throw new InputError(`${file}: requirement ${entry?.id ?? i + 1} lacks "${missing}"`);
    if (!['shall', 'should'].includes(entry.level))
      throw new InputError(`${file}: the level of ${entry.id} is neither shall nor should`);
    return { ...entry, standard, role: entry.role ?? 'both', kind: entry.kind ?? 'behaviour' };
  });
}

export function loadCatalogue(files: readonly string[]): Catalogue {
  const catalogue = new Map<string, Requirement>();
  for (const file of files) {
    for (const requirement of read(file)) {
      if (catalogue.has(requirement.id))
        throw new InputError(`${file}: the requirement id ${requirement.id} is used twice`);
      catalogue.set(requirement.id, requirement);
    }
  }
  return catalogue;
}
