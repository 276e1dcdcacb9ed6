import { eachService, OUTSIDE_SERVICES, type PicsOption } from '../services';
import type { DataFile, Path, Schema } from './data-file';

/** The options of the basic call and of part 9. */
const options: Record<string, PicsOption> = {
  individual: { question: 'Individual calls', clause: '392-12-1 1', unlisted: true },
  group: { question: 'Group calls', clause: '392-12-1 1' },
  gateway: { question: 'Calls to and from external numbers', clause: '392-12-1 4.5.3' },
  direct: {
    question: 'Individual calls with direct set-up signalling',
    clause: '392-2 14.5.1',
    requires: ['individual'],
    unlisted: true,
  },
  'individual.release': {
    question: 'D-RELEASE may clear the party who did not end an individual call, in place of D-DISCONNECT',
    clause: '392-2 14.5.1.3.1',
    role: 'swmi',
    unlisted: true,
  },
  duplex: { question: 'Duplex calls', clause: '392-2 14.5.1', requires: ['individual'], unlisted: false },
  concurrent: { question: 'A user in two calls at once', clause: '392-2 14.2.4.1', unlisted: false },
  'group.acknowledged': {
    question: 'Acknowledged group calls',
    clause: '392-2 14.5.2',
    requires: ['group'],
    unlisted: false,
  },
  'group.broadcast': { question: 'Broadcast calls', clause: '392-2 14.5.2', requires: ['group'], unlisted: false },
  data: { question: 'Circuit mode data calls', clause: '392-2 14.8.2', unlisted: true },
  'data.protected': {
    question: 'Protected circuit mode data, at 4.8 and 2.4 kbit/s',
    clause: '392-2 14.8.2',
    requires: ['data'],
    unlisted: false,
  },
  'data.multislot': {
    question: 'Circuit mode data in 2 to 4 slots',
    clause: '392-2 14.8.2',
    requires: ['data'],
    unlisted: false,
  },
  encryption: { question: 'End-to-end encrypted calls', clause: '392-2 14.8.2', unlisted: false },
  'speech.proprietary': { question: 'Calls with a proprietary speech codec', clause: '392-2 14.8.2', unlisted: false },
  isi: { question: 'An ISI', clause: '392-9 1', role: 'swmi' },
  'isi.isiss': { question: 'An ANF-ISISS entity', clause: '392-9 11.1.3', requires: ['isi'], role: 'swmi' },
  'isi.long': {
    question: 'An SS PDU of 1,600 bits crosses the ISI in one PSS1 message, without segmentation',
    clause: '392-9 10.2',
    requires: ['isi.isiss'],
    role: 'swmi',
    unlisted: false,
  },
  'isi.group': {
    question: 'Group calls over the ISI',
    clause: '392-12-1 4.2.1.3',
    requires: ['isi', 'group'],
    role: 'swmi',
  },
  'isi.individual': {
    question: 'Individual calls over the ISI',
    clause: '392-12-1 4.2.1.2',
    requires: ['isi', 'individual'],
    role: 'swmi',
    unlisted: false,
  },
  'isi.migration': {
    question: 'Migrated and visiting users',
    clause: '392-9 9.2.1',
    requires: ['isi.isiss'],
    role: 'swmi',
  },
  authentication: { question: 'Service management only for authenticated users', clause: '392-9 13', role: 'swmi' },
};

/** Services that are not under test, but that some cases need. */
const NEIGHBOURING: Record<string, PicsOption> = {
  'other.barring': { question: 'Barring of incoming and outgoing calls', clause: '392-9 6', role: 'swmi' },
  'other.forwarding': { question: 'Call forwarding unconditional', clause: '392-9 6', role: 'swmi' },
  'other.al': { question: 'Ambience listening', clause: '392-9 11.2.1', role: 'swmi' },
};

eachService(({ pics }) => Object.assign(options, pics));
Object.assign(options, NEIGHBOURING);

/** The proforma. An option comes after those that it requires. */
export const PICS_OPTIONS: Readonly<Record<string, PicsOption>> = options;

/** An answer to every option that is asked of the IUT. */
export type Pics = Readonly<Record<string, boolean>>;

/** A PICS as its file has it. */
export interface GivenPics {
  answers: Record<string, unknown>;
  /** The options that are marked as assumed. */
  assumed: readonly string[];
  fail: DataFile<unknown>['fail'];
}

export function picsAnswers(): Record<string, Schema> {
  const answers = Object.entries(PICS_OPTIONS).map(([name, { question, clause, unlisted }]) => {
    const otherwise = unlisted === undefined ? '' : `; ${unlisted ? 'yes' : 'no'} unless listed`;
    return [name, { type: 'boolean', description: `${question} (${clause})${otherwise}` }];
  });
  return {
    default: { type: 'boolean', description: 'The answer to every option that is not listed and has none of its own' },
    ...Object.fromEntries(answers),
  };
}

export function picsSchema(): Schema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'tnss PICS',
    type: 'object',
    properties: { $schema: { type: 'string' }, version: { enum: [1] }, ...picsAnswers() },
    additionalProperties: false,
  };
}

export function optionsFor(role: string | undefined): [string, PicsOption][] {
  return Object.entries(PICS_OPTIONS).filter(
    ([, option]) => role === undefined || !option.role || option.role === role,
  );
}

/**
 * The shortest `pics` of a bench file that says yes to every built-in option but those refused. "all" and "default: yes"
 * do not reach an option whose unlisted answer is no, so each of those is listed.
 */
export function claimingAllBut(refused: readonly string[], role: string | undefined): 'all' | Record<string, boolean> {
  const listed: Record<string, boolean> = {};
  const denied = new Set<string>();
  for (const [name, { requires = [], unlisted }] of optionsFor(role)) {
    if (OUTSIDE_SERVICES.some(({ pics = {} }) => name in pics)) continue;
    if (refused.includes(name)) listed[name] = false;
    if (refused.includes(name) || requires.some((other) => denied.has(other))) denied.add(name);
    else if (unlisted === false) listed[name] = true;
  }
  return Object.keys(listed).length > 0 ? { default: true, ...listed } : 'all';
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
  for (const [name, { requires = [], unlisted }] of optionsFor(role)) {
    const lacking = requires.find((other) => pics[other] === false);
    if (lacking && answers[name] === true) fail([...at, name], `cannot be "yes" while ${lacking} is "no"`);
    const answer = lacking ? false : (answers[name] ?? unlisted ?? answers.default);
    if (answer === undefined) unanswered.push(name);
    else pics[name] = answer === true;
  }
  if (unanswered.length > 0)
    fail(at, `no answer for ${unanswered.join(', ')}; answer each, or add "default: yes" or "default: no"`);
  if (!pics.individual && !pics.group)
    fail([...at, 'individual'], 'cannot be "no" while group is "no" too: every service needs some kind of call');
  return pics;
}
