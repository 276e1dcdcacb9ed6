import type { DataFile, Path, Schema } from './data-file';

export interface PicsOption {
  question: string;
  /** Where the standard makes it an option. */
  clause: string;
  /** Options that must be "yes" for this one to be. */
  requires?: string[];
  /** Asked only of this kind of IUT. */
  role?: 'terminal' | 'swmi';
}

/** The proforma: the options of the four standards, and the neighbouring services that some cases need. */
export const PICS_OPTIONS: Readonly<Record<string, PicsOption>> = {
  group: { question: 'Group calls', clause: '392-12-1 1' },
  gateway: { question: 'Calls to and from external numbers', clause: '392-12-1 4.5.3' },
  isi: { question: 'An ISI', clause: '392-9 1', role: 'swmi' },
  'isi.isiss': { question: 'An ANF-ISISS entity', clause: '392-9 11.1.3', requires: ['isi'], role: 'swmi' },
  'isi.group': {
    question: 'Group calls over the ISI',
    clause: '392-12-1 4.2.1.3',
    requires: ['isi', 'group'],
    role: 'swmi',
  },
  'isi.migration': {
    question: 'Migrated and visiting users',
    clause: '392-9 9.2.1',
    requires: ['isi.isiss'],
    role: 'swmi',
  },
  authentication: { question: 'Service management only for authenticated users', clause: '392-9 13', role: 'swmi' },
  clip: { question: 'Calling line identification presentation', clause: '392-12-1 4.1.1' },
  clir: { question: 'Calling line identification restriction', clause: '392-12-1 4.1.3' },
  'clir.temporary': { question: 'CLIR chosen call by call', clause: '392-12-1 4.1.3.2.1', requires: ['clir'] },
  'clir.readback': {
    question: 'The PEI reports the CLIR choice in answer to AT+CTSDC?',
    clause: '392-5 6.14.5',
    requires: ['clir.temporary'],
    role: 'terminal',
  },
  'clir.override': { question: 'Override of CLIR', clause: '392-12-1 4.1.3.2.3', requires: ['clip', 'clir'] },
  'clir.inform3': {
    question: 'INFORM3 tells the called user of an override',
    clause: '392-12-1 4.5.2.2',
    requires: ['clir.override'],
  },
  colp: { question: 'Connected line identification presentation', clause: '392-12-1 5.1.1' },
  colr: { question: 'Connected line identification restriction', clause: '392-12-1 5.1.3' },
  'colr.temporary': { question: 'COLR chosen call by call', clause: '392-12-1 5.5.2.1', requires: ['colr'] },
  'colr.override': { question: 'Override of COLR', clause: '392-12-1 5.5.2.2', requires: ['colp', 'colr'] },
  'colr.inform6': {
    question: 'INFORM6 tells the calling user of an override',
    clause: '392-12-1 5.5.2.2',
    requires: ['colr.override'],
  },
  cad: { question: 'Call authorized by dispatcher', clause: '392-12-6 1' },
  'cad.restricted': {
    question: "The restricted user's agent (FE1)",
    clause: '392-12-6 5.2',
    requires: ['cad'],
    role: 'terminal',
  },
  'cad.dispatcher': {
    question: "The dispatcher's agent (FE7)",
    clause: '392-12-6 5.2',
    requires: ['cad'],
    role: 'terminal',
  },
  'cad.concurrent': {
    question: 'A dispatcher can have several requests open at once',
    clause: '392-12-6 6.5.5',
    requires: ['cad.dispatcher'],
    role: 'terminal',
  },
  'cad.twoDispatchers': {
    question: "When both parties are restricted, each one's dispatcher must accept",
    clause: '392-12-6 6.5.3.2',
    requires: ['cad'],
    role: 'swmi',
  },
  'cad.activation': { question: 'CAD activation and deactivation by a user', clause: '392-9 4.1.3', requires: ['cad'] },
  'cad.definition': { question: 'CAD definition by a user', clause: '392-9 4.1.3', requires: ['cad'] },
  'cad.interrogation': { question: 'CAD interrogation by a user', clause: '392-9 4.1.3', requires: ['cad'] },
  'cad.lists': { question: 'Lists and ranges of restricted users', clause: '392-9 8.3.2', requires: ['cad'] },
  ccbs: { question: 'Call completion to busy subscriber', clause: '392-12-13 4.1' },
  'ccbs.recall': { question: 'CCBS recall and its acceptance', clause: '392-12-13 4.2.9', requires: ['ccbs'] },
  'ccbs.cancel': { question: 'CCBS cancellation by the user', clause: '392-12-13 5.2.1.3', requires: ['ccbs'] },
  'ccbs.list': { question: 'The list of CCBS requests', clause: '392-12-13 5.2.1.10', requires: ['ccbs'] },
  'ccbs.group': {
    question: "CCBS after a call to a neighbour's busy group",
    clause: '392-12-13 1',
    requires: ['ccbs', 'isi.group'],
    role: 'swmi',
  },
  'ccbs.cancelled': {
    question: 'CANCELLED tells user A of a request that the SwMI ends',
    clause: '392-12-13 5.2.1.6',
    requires: ['ccbs'],
    role: 'swmi',
  },
  'ccbs.failed': {
    question: 'FAILED tells user A of a recall that came to nothing',
    clause: '392-12-13 5.2.1.8',
    requires: ['ccbs.recall'],
    role: 'swmi',
  },
  'ccbs.cancellation': {
    question: "CANCELLATION tells user B's SwMI of a cancelled request",
    clause: '392-12-13 5.2.1.5',
    requires: ['ccbs.group'],
    role: 'swmi',
  },
  'other.barring': { question: 'Barring of incoming and outgoing calls', clause: '392-9 6', role: 'swmi' },
  'other.forwarding': { question: 'Call forwarding unconditional', clause: '392-9 6', role: 'swmi' },
  'other.al': { question: 'Ambience listening', clause: '392-9 11.2.1', role: 'swmi' },
};

/** An answer to every option that is asked of the IUT. */
export type Pics = Readonly<Record<string, boolean>>;

export const picsAnswers: Record<string, Schema> = {
  default: { type: 'boolean', description: 'The answer to every option that is not listed' },
  ...Object.fromEntries(
    Object.entries(PICS_OPTIONS).map(([name, { question, clause }]) => [
      name,
      { type: 'boolean', description: `${question} (${clause})` },
    ]),
  ),
};

export const picsSchema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'tnss PICS',
  type: 'object',
  properties: { $schema: { type: 'string' }, version: { enum: [1] }, ...picsAnswers },
  additionalProperties: false,
};

export function optionsFor(role: string | undefined): [string, PicsOption][] {
  return Object.entries(PICS_OPTIONS).filter(
    ([, option]) => role === undefined || !option.role || option.role === role,
  );
}

/** Fills in what follows from the answers given, and refuses gaps and contradictions. */
export function resolvePics(
  answers: Record<string, unknown>,
  role: string | undefined,
  fail: DataFile<unknown>['fail'],
  at: Path = [],
): Pics {
  const pics: Record<string, boolean> = {};
  const unanswered: string[] = [];
  for (const [name, { requires = [] }] of optionsFor(role)) {
    const lacking = requires.find((other) => pics[other] === false);
    if (lacking && answers[name] === true) fail([...at, name], `cannot be "yes" while ${lacking} is "no"`);
    const answer = lacking ? false : (answers[name] ?? answers.default);
    if (answer === undefined) unanswered.push(name);
    else pics[name] = answer === true;
  }
  if (unanswered.length > 0)
    fail(at, `no answer for ${unanswered.join(', ')}; answer each, or add "default: yes" or "default: no"`);
  return pics;
}
