import type { Role } from '../bench/bench';
import { optionsFor, PICS_OPTIONS } from '../bench/pics';
import type { PicsDraft } from '../bench/sheets/sheet-writer';
import { suggest } from '../bench/suggest';
import { InputError } from '../bench/text-file';
import type { Interview } from './interview';
import { type Flags, yesOrNo } from './questions';

/** The options that --without names. */
export function refusedOptions({ without = [] }: Flags): string[] {
  const names = without.flatMap((list) => list.split(',')).map((name) => name.trim().toLowerCase());
  const unknown = names.find((name) => !Object.hasOwn(PICS_OPTIONS, name));
  if (unknown !== undefined)
    throw new InputError(
      `--without: the PICS has no option "${unknown}"${suggest(unknown, Object.keys(PICS_OPTIONS))}`,
    );
  return names;
}

/** No probe can tell what an IUT implements. An open answer is marked, and is yes so that it hides no failure. */
export async function draftPics(role: Role, flags: Flags, interview: Interview): Promise<PicsDraft> {
  const refused = refusedOptions(flags);
  const all = flags.pics !== undefined;
  const asking =
    !all &&
    (await interview.required(
      yesOrNo('--pics', 'Answer the PICS now?'),
      undefined,
      interview.interactive ? 'yes' : 'no',
    ));
  if (asking) interview.say('Does it implement these? Leave blank what you do not know.');
  const answers: PicsDraft = {};
  for (const [name, { question, requires = [] }] of optionsFor(role)) {
    if (refused.includes(name) || requires.some((other) => answers[other] === false)) answers[name] = false;
    else if (asking)
      answers[name] = (await interview.optional(yesOrNo('--pics', `  ${question}`), undefined)) ?? 'assumed';
    else answers[name] = all || 'assumed';
  }
  return answers;
}
