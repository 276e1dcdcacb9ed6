/** A service of the user's own is loaded with no type check, so all that the harness relies on is checked here. */
import { headerValue, type Pdu, plain, quoted, type Values, Writer } from '../codec';
import { FIRST_PROPRIETARY_SS_TYPE, FIRST_SERVICE_PDU_TYPE, kindOf, KINDS, ss, ssTypeNames } from '../pdus';
import { PRIMITIVES } from '../sap/primitives';
import { type PicsOption, type Service, SERVICES, serviceTimers, type StatementRow } from '../services';
import { ROLES } from './bench';
import { PICS_OPTIONS, picsSchema } from './pics';
import { PROFILES } from './profiles';
import { suggest } from './suggest';
import { InputError } from './text-file';

type Fail = (place: string, problem: string) => never;

/** What a value must be: in words, and as a test. */
type Shape = [words: string, fits: (value: unknown) => boolean];

const isMap = (value: unknown): value is Values => typeof value === 'object' && value !== null && !Array.isArray(value);
const optional = ([words, fits]: Shape): Shape => [words, (value) => value === undefined || fits(value)];
const matching = (words: string, form: RegExp): Shape => [
  words,
  (value) => typeof value === 'string' && form.test(value),
];
const whole = (least: number, most: number): Shape => [
  `a whole number from ${least} to ${most}`,
  (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
];
const listOf = (words: string, fits: Shape[1]): Shape => [
  `a list of ${words}`,
  (value) => Array.isArray(value) && value.every(fits),
];
const mapOf = (words: string, fits: Shape[1]): Shape => [
  `an object of ${words}`,
  (value) => isMap(value) && Object.values(value).every(fits),
];

const TEXT = matching('text', /\S/);
const TEXTS = listOf('texts', TEXT[1]);
const FUNCTION: Shape = ['a function', (value) => typeof value === 'function'];
const OBJECT: Shape = ['an object', isMap];
const PDUS = listOf('declared PDUs', (value) => isMap(value) && Array.isArray(value.header) && isMap(value.elements));
const ROLE: Shape = ['"terminal" or "swmi"', (value) => value === 'terminal' || value === 'swmi'];

const SERVICE: Record<keyof Service, Shape> = {
  name: matching('one word in capitals', /^[A-Z][A-Z0-9]*$/),
  ssType: whole(1, 63),
  manufacturer: optional(whole(0, 255)),
  pdus: PDUS,
  pduTypeCoding: optional(OBJECT),
  elements: optional(PDUS),
  acronyms: optional(TEXTS),
  primitives: optional(listOf('declared primitives', (value) => isMap(value) && isMap(value.parameters))),
  application: optional(FUNCTION),
  pics: mapOf('options', isMap),
  profiles: optional(mapOf('texts', TEXT[1])),
  neighbourProfiles: optional(TEXTS),
  consecutiveProfiles: optional(mapOf('whole numbers', Number.isInteger)),
  profileFamilies: optional(listOf('objects', isMap)),
  timers: optional(mapOf('texts', TEXT[1])),
  statements: listOf('objects', isMap),
  conduct: optional(OBJECT),
  wording: optional(OBJECT),
  monitors: optional(listOf('objects', isMap)),
  exploration: optional(OBJECT),
};
const OPTION: Record<keyof PicsOption, Shape> = {
  question: TEXT,
  clause: TEXT,
  requires: optional(TEXTS),
  profiles: optional(TEXTS),
  role: optional(ROLE),
  unlisted: optional(['true or false', (value) => typeof value === 'boolean']),
};
const STATEMENT: Record<keyof StatementRow, Shape> = { tag: TEXT, name: TEXT, title: TEXT, standard: TEXT };
const MONITOR = {
  id: TEXT,
  requirement: TEXT,
  statement: TEXT,
  role: optional(ROLE),
  pics: optional(TEXTS),
  watch: FUNCTION,
};

function checkMembers(value: object, shapes: Record<string, Shape>, at: string, fail: Fail): void {
  for (const [key, [words, fits]] of Object.entries(shapes)) {
    const given = (value as Values)[key];
    if (!fits(given))
      fail(at + key, given === undefined ? `is missing; it needs ${words}` : `needs ${words}, not ${quoted(given)}`);
  }
}

/** A misspelt key would otherwise do nothing, in silence. */
function checkShape(value: object, shapes: Record<string, Shape>, at: string, fail: Fail): void {
  const stray = Object.keys(value).find((key) => !Object.hasOwn(shapes, key));
  if (stray !== undefined) fail(at + stray, `unknown key${suggest(stray, Object.keys(shapes))}`);
  checkMembers(value, shapes, at, fail);
}

/** Features match names without case or punctuation, so that is how they clash. */
function checkNew(names: readonly string[], taken: Iterable<string>, place: string, fail: Fail): void {
  const seen = new Set([...taken].map(plain));
  for (const name of names) {
    if (seen.has(plain(name))) fail(place, `the name "${name}" is taken`);
    seen.add(plain(name));
  }
}

function checkType({ name, ssType, manufacturer }: Service, fail: Fail): void {
  checkNew(
    [name],
    SERVICES.map((other) => other.name),
    'name',
    fail,
  );
  const standardType = Object.entries(ssTypeNames({})).find(([, standard]) => standard === name)?.[0];
  if (standardType !== undefined && Number(standardType) !== ssType)
    fail('name', `"${name}" is the standard's name for SS type ${standardType}`);
  const proprietary = ssType >= FIRST_PROPRIETARY_SS_TYPE;
  if (!proprietary && ssTypeNames({})[ssType] === undefined)
    fail('ssType', `${ssType} is reserved; the proprietary types are ${FIRST_PROPRIETARY_SS_TYPE} to 63`);
  if (proprietary !== (manufacturer !== undefined))
    fail(
      'manufacturer',
      `goes with an SS type from ${FIRST_PROPRIETARY_SS_TYPE} up, and only then (EN 300 392-9 clause 8.4.6)`,
    );
  const owner = SERVICES.find((other) => other.ssType === ssType && other.manufacturer === manufacturer);
  if (owner)
    fail('ssType', `${ssType}${proprietary ? ` of manufacturer ${manufacturer}` : ''} belongs to ${owner.name}`);
}

const headerOf = (member: Pdu): number[] =>
  member.header.map((field) => headerValue(field, new Writer({}, member.name)));

function checkPdus({ name, ssType, manufacturer, pdus, elements = [] }: Service, fail: Fail): void {
  if (pdus.length === 0) fail('pdus', 'needs at least one PDU');
  checkNew(
    pdus.map((member) => member.name),
    ss.members.keys(),
    'pdus',
    fail,
  );
  checkNew(elements.map(kindOf), KINDS.keys(), 'elements', fail);
  const start = manufacturer === undefined ? [ssType] : [ssType, manufacturer];
  const byHeader = new Map([...ss.members.values()].map((member) => [headerOf(member).join(), member.name]));
  for (const member of pdus) {
    const header = headerOf(member);
    const hasManufacturer = member.header[1]?.width === 8;
    const startsRight =
      start.every((value, i) => header[i] === value) && hasManufacturer === (manufacturer !== undefined);
    if (!member.name.startsWith(`${name} `) || !startsRight)
      fail('pdus', `${member.name} must be declared with service('${name}', ${start.join(', ')})`);
    const tooWide = member.header.find(({ width }, i) => !whole(0, 2 ** width - 1)[1](header[i]));
    if (tooWide) fail('pdus', `${member.name}: its ${tooWide.name} does not fit in ${tooWide.width} bits`);
    if (manufacturer === undefined && Number(header[1]) < FIRST_SERVICE_PDU_TYPE)
      fail('pdus', `${member.name}: part 9 keeps the PDU types below ${FIRST_SERVICE_PDU_TYPE}`);
    const twin = byHeader.get(header.join());
    if (twin) fail('pdus', `${member.name} has the PDU type of ${twin}`);
    byHeader.set(header.join(), member.name);
  }
}

function checkPrimitives({ primitives = [], pdus }: Service, fail: Fail): void {
  checkNew(
    primitives.map(({ name }) => name),
    PRIMITIVES.keys(),
    'primitives',
    fail,
  );
  const own = pdus.map(({ name }) => name);
  for (const { name, pdu } of primitives) {
    if (pdu !== undefined && !own.includes(pdu))
      fail('primitives', `${name} stands for ${pdu}, which is no PDU of this service${suggest(pdu, own)}`);
  }
}

function checkPics({ pics }: Service, fail: Fail): void {
  checkNew(Object.keys(pics), Object.keys(picsSchema().properties ?? {}), 'pics', fail);
  const earlier = Object.keys(PICS_OPTIONS);
  for (const [name, option] of Object.entries(pics)) {
    if (!/^[a-z][\w.-]*$/.test(name))
      fail(`pics.${name}`, 'a name starts with a small letter, and has only letters, digits, dots and dashes');
    checkShape(option, OPTION, `pics.${name}.`, fail);
    const unknown = option.requires?.find((other) => !earlier.includes(other));
    if (unknown) fail(`pics.${name}.requires`, `no earlier option is named ${unknown}${suggest(unknown, earlier)}`);
    earlier.push(name);
  }
}

function checkBenchKeys({ profiles = {}, neighbourProfiles = [], timers = {} }: Service, fail: Fail): void {
  checkNew(Object.keys(profiles), Object.keys(PROFILES), 'profiles', fail);
  const unknown = neighbourProfiles.find((name) => !Object.hasOwn(profiles, name));
  if (unknown) fail('neighbourProfiles', `"${unknown}" is no profile of this service`);
  checkNew(Object.keys(timers), ['response', 'silence', ...serviceTimers().map(({ key }) => key)], 'timers', fail);
  checkNew(
    Object.values(timers),
    serviceTimers().map(({ name }) => name),
    'timers',
    fail,
  );
}

function checkStatements({ statements, pics }: Service, fail: Fail): void {
  if (statements.length === 0) fail('statements', 'needs at least one, for the reports');
  for (const [i, row] of statements.entries()) {
    checkShape(row, STATEMENT, `statements.${i}.`, fail);
    if (!Object.hasOwn(pics, row.tag))
      fail(`statements.${i}.tag`, `"${row.tag}" must also be an option under pics, which claims it`);
  }
  const taken = [
    'general',
    'other',
    ...ROLES,
    ...SERVICES.flatMap((one) => one.statements).flatMap(({ tag, name }) => [tag, name]),
  ];
  for (const key of ['tag', 'name'] as const)
    checkNew(
      statements.map((row) => row[key]),
      taken,
      'statements',
      fail,
    );
}

function checkMonitors({ monitors = [], statements, pics }: Service, fail: Fail): void {
  const tags = statements.map(({ tag }) => tag);
  for (const [i, monitor] of monitors.entries()) {
    checkMembers(monitor, MONITOR, `monitors.${i}.`, fail);
    if (!tags.includes(monitor.statement))
      fail(`monitors.${i}.statement`, `must be one of this service's tags: ${tags.join(', ')}`);
    const unknown = monitor.pics?.find((name) => !Object.hasOwn(pics, name) && !Object.hasOwn(PICS_OPTIONS, name));
    if (unknown) fail(`monitors.${i}.pics`, `the PICS has no option ${unknown}`);
  }
  const taken = SERVICES.flatMap((one) => one.monitors ?? []).map(({ id }) => id);
  checkNew(
    monitors.map(({ id }) => id),
    taken,
    'monitors',
    fail,
  );
}

/** Returns what a module exports, if it is a sound service that clashes with none on the list. */
export function checkService(exported: unknown, file: string): Service {
  const fail: Fail = (place, problem) => {
    throw new InputError(`${file}: ${place}: ${problem}`);
  };
  if (!isMap(exported) || !('name' in exported || 'pdus' in exported))
    throw new InputError(
      `${file}: its default export must be a service: an object with name, ssType, pdus, pics and statements`,
    );
  checkShape(exported, SERVICE, '', fail);
  const service = exported as unknown as Service;
  for (const check of [
    checkType,
    checkPdus,
    checkPrimitives,
    checkPics,
    checkBenchKeys,
    checkStatements,
    checkMonitors,
  ])
    check(service, fail);
  return service;
}
