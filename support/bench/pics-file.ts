import type { Bench } from './bench';
import { type Path, readData } from './data-file';
import { type GivenPics, optionsFor, picsSchema, resolvePics } from './pics';
import { readPicsSheet } from './sheets/pics-sheet';
import { isSheet } from './sheets/sheet';
import { readTyped } from './text-file';

export type Statement = Pick<Bench, 'pics' | 'assumed'>;

/** The options whose line has the comment that `tnss init` puts on an answer that nobody gave. */
export function markedAssumed(yaml: string): string[] {
  return [...yaml.matchAll(/^ *["']?([\w.-]+)["']? *: +\S+ +# *ASSUMED\b/gm)].map(([, name = '']) => name);
}

/** An assumed yes gives way to a no that it depends on, since nobody has claimed it. */
export function settlePics({ answers, assumed, fail }: GivenPics, role: string | undefined, at: Path = []): Statement {
  const settled = { ...answers };
  for (const [name, { requires = [] }] of optionsFor(role))
    if (assumed.includes(name) && requires.some((other) => settled[other] === false)) settled[name] = false;
  const pics = resolvePics(settled, role, fail, at);
  const open = Object.keys(pics).filter((name) => pics[name] && assumed.includes(name));
  return open.length > 0 ? { pics, assumed: open } : { pics };
}

function readPicsYaml(file: string): GivenPics {
  const text = readTyped(file);
  const { data, fail } = readData<Record<string, unknown>>(file, picsSchema(), text);
  return { answers: data, assumed: markedAssumed(text), fail };
}

/** Reads a PICS in YAML or JSON, or in a sheet. */
export function readPics(file: string, role: string | undefined): Statement {
  return settlePics(isSheet(file) ? readPicsSheet(file, role) : readPicsYaml(file), role);
}
