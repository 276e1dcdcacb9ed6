import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { type BenchFile, loadPics, resolveBench } from '../bench/bench-file';
import { readData } from '../bench/data-file';
import { benchSchema } from '../bench/schema';
import { explainFileError, InputError } from '../bench/text-file';
import { draftBench } from './draft-bench';
import { draftPics, refusedOptions } from './draft-pics';
import type { Interview } from './interview';
import { type Flags, yesOrNo } from './questions';
import { benchText, pathFrom, picsText } from './templates';

export type InitOptions = Flags & { out: string; overwrite?: boolean };

export interface Written {
  files: string[];
  picsFile: string;
  /** How many PICS questions nobody answered. */
  assumed: number;
}

/** pics.yaml beside bench.yaml, and radio3.pics.yaml beside radio3.yaml. */
function picsFileFor(bench: string): string {
  const { dir, name } = parse(bench);
  return join(dir, name === 'bench' ? 'pics.yaml' : `${name}.pics.yaml`);
}

/** Asked before anything else, so that no answer is given in vain. */
async function mayReplace(files: string[], { overwrite }: InitOptions, interview: Interview): Promise<boolean> {
  const present = files.filter((file) => existsSync(file)).join(' and ');
  if (overwrite || !present) return overwrite === true;
  if (await interview.required(yesOrNo('--overwrite', `Replace ${present}?`), undefined, 'no')) return true;
  throw new InputError(`${present} would be replaced; give --overwrite, or another file with --out`);
}

function write(file: string, text: string, replace: boolean): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: replace ? 'w' : 'wx' });
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${explainFileError(error)}`);
  }
}

/** Writes a bench file and a PICS from flags, from what the radio says, and from a person's answers. */
export async function writeBench(options: InitOptions, interview: Interview): Promise<Written> {
  const { out } = options;
  const existing = options.pics?.toLowerCase() === 'all' ? undefined : options.pics;
  if (/\.json$/i.test(out)) throw new InputError('--out: the file is YAML with comments, so it cannot be named .json');
  if (refusedOptions(options).length > 0 && existing) throw new InputError('--without cannot go with a PICS file');
  const picsFile = existing ?? picsFileFor(out);
  if (resolve(picsFile) === resolve(out)) throw new InputError('--out and --pics name the same file');
  const replace = await mayReplace(existing ? [out] : [out, picsFile], options, interview);

  const draft = await draftBench(options, interview);
  const text = benchText({ ...draft, pics: pathFrom(out, picsFile) }, out);
  // What would not load is not written.
  const { data, fail } = readData<BenchFile>(`${out} (not written)`, benchSchema, text);
  resolveBench({ data: { ...data, pics: 'all' }, fail }, dirname(out));
  if (existing) loadPics(existing, draft.role);
  const answers = existing ? undefined : await draftPics(draft.role, options, interview);

  if (answers) write(picsFile, picsText(answers, draft.role, picsFile), replace);
  write(out, text, replace);
  const assumed = Object.values(answers ?? {}).filter((answer) => answer === 'assumed').length;
  return { files: answers ? [picsFile, out] : [out], picsFile, assumed };
}
