import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { Bench } from '../bench/bench';
import { type BenchFile, resolveBench } from '../bench/bench-file';
import { readData } from '../bench/data-file';
import { readPics } from '../bench/pics-file';
import { benchSchema } from '../bench/schema';
import { type PicsDraft, picsTable, type SheetFormat, subscriberTable, writeSheet } from '../bench/sheets/sheet-writer';
import { InputError } from '../bench/text-file';
import { replaceFile } from '../bench/user-files';
import { draftBench } from './draft-bench';
import { draftPics, refusedOptions } from './draft-pics';
import type { Interview } from './interview';
import { type Flags, yesOrNo } from './questions';
import { fileBeside, profilesFor, showOutcome } from './sheets';
import { benchText, pathFrom, picsText } from './templates';

export type InitOptions = Flags & { out: string; overwrite?: boolean; sheets?: SheetFormat };

export interface Written {
  picsFile: string;
  /** How many PICS questions nobody answered. */
  assumed: number;
}

/** Asked before anything else, so that no answer is given in vain. */
async function confirmReplacing(files: string[], { overwrite }: InitOptions, interview: Interview): Promise<void> {
  const present = files.filter((file) => existsSync(file)).join(' and ');
  if (overwrite || !present) return;
  if (await interview.required(yesOrNo('--overwrite', `Replace ${present}?`), undefined, 'no')) return;
  throw new InputError(`${present} would be replaced; give --overwrite, or another file with --out`);
}

/** A PICS that is used as it is: the one that --pics names, or a sheet that may have been filled in. */
function existingPics(options: InitOptions): string | undefined {
  const { out, pics, sheets } = options;
  const isRefusing = refusedOptions(options).length > 0;
  if (pics !== undefined && pics.toLowerCase() !== 'all') {
    if (isRefusing) throw new InputError('--without cannot go with a PICS file');
    return pics;
  }
  const sheet = sheets && fileBeside(out, `pics.${sheets}`);
  if (!sheet || !existsSync(sheet)) return undefined;
  if (isRefusing || pics)
    throw new InputError(`${sheet} is never replaced, so --pics all and --without have no use; move it away first`);
  return sheet;
}

/** What would not load is not written. */
function benchIn(text: string, out: string): Bench {
  const { data, fail } = readData<BenchFile>(`${out} (not written)`, benchSchema, text);
  return resolveBench({ data: { ...data, pics: 'all', subscribers: undefined }, fail }, dirname(out));
}

const claimsOf = (answers: PicsDraft): Bench['pics'] =>
  Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, answer !== false]));

/** Writes a bench file and a PICS from flags, from what the radio says, and from a person's answers. */
export async function writeBench(options: InitOptions, interview: Interview): Promise<Written> {
  const { out, sheets } = options;
  if (/\.json$/i.test(out)) throw new InputError('--out: the file is YAML with comments, so it cannot be named .json');
  const existing = existingPics(options);
  const picsFile = existing ?? fileBeside(out, `pics.${sheets ?? 'yaml'}`);
  if (resolve(picsFile) === resolve(out)) throw new InputError('--out and --pics name the same file');
  await confirmReplacing(existing ? [out] : [out, picsFile], options, interview);

  const draft = await draftBench(options, interview);
  const { role } = draft;
  const subscribers = sheets && role !== 'terminal' ? fileBeside(out, `subscribers.${sheets}`) : undefined;
  const named = {
    pics: pathFrom(out, picsFile),
    subscribers: subscribers && pathFrom(out, subscribers),
    tap: draft.tap && (isAbsolute(draft.tap) ? draft.tap : pathFrom(out, draft.tap)),
  };
  const text = benchText({ ...draft, ...named }, out);
  const bench = benchIn(text, out);
  const answers = existing ? readPics(existing, role).pics : await draftPics(role, options, interview);

  const replace = (file: string, contents: string): void => {
    const note = replaceFile(file, contents);
    interview.say([`Wrote ${file}`, note ?? []].flat().join('\n'));
  };
  if (sheets && picsFile !== options.pics)
    interview.say(
      showOutcome({ file: picsFile, written: await writeSheet(picsFile, picsTable(answers, role), sheets) }),
    );
  else if (!existing) replace(picsFile, picsText(answers, role, picsFile));
  if (sheets && subscribers) {
    const table = subscriberTable(profilesFor({ ...bench, pics: claimsOf(answers) }));
    interview.say(showOutcome({ file: subscribers, written: await writeSheet(subscribers, table, sheets) }));
  }
  replace(out, text);
  return { picsFile, assumed: Object.values(answers).filter((answer) => answer === 'assumed').length };
}
