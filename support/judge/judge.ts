import type { Bench } from '../bench/bench';
import { codecOptions } from '../bench/bench';
import { Failure, type Finding, malformed } from '../language/failure';
import { isCarrier, type Observation, toward } from '../language/observation';
import { isClaimed } from '../language/service-of';
import type { BenchEvent, TraceEntry } from '../language/trace';
import { codingRegistry } from '../pdus';
import { SERVICES } from '../services';
import type { Catalogue } from '../suite/catalogue';
import type { TestCase } from '../suite/suite';
import {
  answersService,
  inWords,
  isInSteps,
  unforeseenCall,
  unforeseenEndAtUser,
  unforeseenRelease,
} from './basic-call';
import { afterAllowances, changedRepeat, forbidden, uncalledFor, unexplained } from './leftovers';
import { doubtsOfLife } from './life';
import type { Breach, Monitor } from './monitor';
import { breachesIn } from './monitors';
import type { CaseRecord } from './record';
import type { Calibration } from './results';
import { type Decision, decide, type Findings } from './verdict';

/** All that a verdict depends on, besides the record. */
export interface Rules {
  test: TestCase;
  catalogue: Catalogue;
  bench: Bench;
  calibration: Calibration | undefined;
  /** A broken "should" is a FAIL. */
  strict: boolean;
}

const duringSteps = ({ entry }: Observation): boolean => entry.phase !== 'postamble';

/** A terminal's primitives carry no call identifier. Those from its last set-up indication on are of the probe's call. */
function probeMarks({ entries }: CaseRecord): { began: number; isOfProbe(one: Observation): boolean } {
  const began = entries.find(({ probe, phase }) => probe && phase === 'postamble')?.seq ?? Infinity;
  const indicated = entries.findLast(({ seq, name }) => seq > began && name === 'TNCC-SETUP indication')?.seq ?? began;
  return { began, isOfProbe: ({ entry }) => entry.link === 'sap' && entry.seq >= indicated };
}

/** Why what was seen cannot be trusted: the bench's own events, an answer that was only late, a dead IUT. */
function doubtsOf(
  record: CaseRecord,
  open: readonly Observation[],
  { bench }: Rules,
  answeredOtherwise: boolean,
): string[] {
  const { unmet } = record.expectations;
  const { began, isOfProbe } = probeMarks(record);
  // The end of a call that the postamble has released is no late answer.
  const releasing = [...record.messages].some(
    ([{ fromIut, belongs }, { phase }]) => !fromIut && belongs === 'call' && phase === 'postamble',
  );
  const ofPostamble = (one: Observation): boolean =>
    isOfProbe(one) ||
    (!duringSteps(one) &&
      isCarrier(one) &&
      /RELEASE|DISCONNECT/.test(one.name) &&
      (one.message ? one.passable || one.entry.link === 'isi' : releasing));
  const after = unmet
    ? open.filter((one) => one.entry.seq >= unmet.until && !ofPostamble(one) && unmet.template.matches(one))
    : [];
  // The clean-up's requests may get the very answer that a step's did not.
  const cleanUps = [...record.messages.keys()].filter(({ purpose }) => purpose === 'clean-up').length;
  const late = after.length > Math.min(cleanUps, after.filter(({ message }) => message?.belongs === 'clean-up').length);
  // A stalled link lets go of what it held just ahead of a terminal's probe.
  const held = open.find(
    (one) =>
      bench.role === 'terminal' &&
      one.entry.seq > began &&
      !isOfProbe(one) &&
      (!one.passable || one.name === 'TNCC-SETUP indication'),
  );
  const events = (kind: BenchEvent): string[] =>
    record.entries.filter(({ event }) => event === kind).map(({ name }) => name);
  return [
    // A disturbance comes first, since it explains the silence that follows it.
    ...events('disturbance'),
    ...(late ? ['the answer came after timers.response had run out; raise it if the IUT is slow'] : []),
    ...events('doubt'),
    ...(answeredOtherwise ? [] : doubtsOfLife(record, bench)),
    ...(held ? [`${held.name} came after the case had ended`] : []),
  ];
}

/** What is wrong although every step passed. A terminal has no round trip on the air link, so its postamble counts too. */
function leftoverOf(record: CaseRecord, open: readonly Observation[], bench: Bench): Findings['problem'] {
  const { expectations, entries } = record;
  const { began } = probeMarks(record);
  const judged = open.filter((one) => duringSteps(one) || (bench.role === 'terminal' && one.entry.seq < began));
  const banned =
    record.invariants.map((check) => check()?.detail).find(Boolean) ??
    forbidden(expectations, open.filter(duringSteps));
  if (banned) return { cause: new Failure(banned), inPurpose: true };
  const [stray] = uncalledFor(expectations, open, bench).filter((one) => judged.includes(one));
  const finding =
    afterAllowances(expectations).mismatch ?? changedRepeat(expectations, judged) ?? (stray && unexplained(stray));
  return finding && { cause: new Failure(finding), inPurpose: entries[finding.entry ?? -1]?.phase !== 'preamble' };
}

/** A step that waited in vain is told by what came in its place. A call that went astray never reached the purpose. */
function explainTimeOut(
  record: CaseRecord,
  timeOut: Finding,
  open: readonly Observation[],
  { bench, test }: Rules,
): Pick<Findings, 'problem'> & { astray?: string } {
  const { expectations, problem } = record;
  const { template, from = 0, until = 0 } = expectations.unmet ?? {};
  const before = open.filter(({ entry }) => entry.seq < until);
  const release = unforeseenRelease(record, before) ?? unforeseenEndAtUser(record, before);
  const since = before.filter(({ entry }) => entry.seq >= from);
  const refusal = since.find(({ name }) => name === 'CMCE FUNCTION NOT SUPPORTED');
  const instead = uncalledFor(expectations, since, bench)[0] ?? refusal ?? release;
  if (!template || !instead) return { problem };
  const awaited = `${template.wanted.names.join(' or ')} ${toward(template.wanted.point)}`;
  const cause = new Failure({
    ...timeOut,
    kind: 'unexpected',
    message: `${inWords(instead)}, in place of ${awaited}`,
    entry: instead.entry.seq,
  });
  const astray =
    instead === release && !answersService(release, record) && !isInSteps(release, test) ? cause.message : undefined;
  return { problem: { cause, inPurpose: problem?.inPurpose === true }, astray };
}

function deviationsOf(record: CaseRecord, open: readonly Observation[]): string[] {
  const { unreadable, takers } = record.expectations;
  const copies = new Set([...record.messages].flatMap(([{ copy }, entry]) => (copy ? [entry] : [])));
  const steps = open.filter(duringSteps);
  const misled = [...takers.keys()].find(({ message }) => message?.copy);
  const [release, call] = [unforeseenRelease(record, steps), unforeseenCall(steps)];
  return [
    ...record.deviations.filter(({ entry }) => !copies.has(entry)).map(({ what }) => what),
    ...(misled ? [`${inWords(misled)}, but turned out to be of an earlier call`] : []),
    ...unreadable
      .filter(({ finding }) => record.entries[finding.entry ?? -1]?.phase !== 'postamble')
      .map(({ finding }) => finding.message),
    ...[release, call].flatMap((one) => (one ? [`${inWords(one)}, and no step foresaw it`] : [])),
  ];
}

function codingsOf({ codings }: CaseRecord, { bench, calibration }: Rules): Findings['codings'] {
  // A service that the IUT lacks is known to it by SS type alone, so its codings do not matter to what is sent.
  const lacking = SERVICES.filter((service) => !isClaimed(service, bench.pics)).map(
    ({ name }) => `${name.toLowerCase()}.`,
  );
  const sent = [...codings.sent].filter((id) => !lacking.some((prefix) => id.startsWith(prefix)));
  const set = codecOptions(bench).codings ?? {};
  const observed = (id: string): boolean =>
    calibration?.observedCodings.includes(id) === true && !codings.doubted.has(id);
  return {
    used: new Set([...sent, ...codings.received]),
    confirmed: (id) => bench.iut.reference || id in set || codingRegistry.get(id)?.settled === true || observed(id),
    demonstrated: (id) => codings.borneOut.has(id) && !codings.doubted.has(id),
  };
}

/** A monitor's breach as a finding, with its clause and the codings that it rests on. */
export function citedBreach(
  { monitor, evidence, seen, allowed, difference }: Breach & { monitor: Monitor },
  record: CaseRecord,
  catalogue: Rules['catalogue'],
): NonNullable<Findings['breaches']>[number] {
  const entry = (record.messages.get(evidence) as TraceEntry).seq;
  const { standard, clause, level = 'shall' } = catalogue.get(monitor.requirement) ?? {};
  const { error, coded, call } = evidence;
  return {
    monitor,
    level,
    citation: standard ? `${standard} clause ${clause} (${monitor.requirement})` : monitor.requirement,
    finding: error ? malformed(error, entry) : { kind: 'forbidden', message: seen, allowed, entry, difference },
    codings: [...((error ?? coded)?.codings ?? []), ...(call?.calling?.opening.coded?.codings ?? [])],
  };
}

/** The verdict on one case. It reads no clock, no link and no other case. */
export function judge(record: CaseRecord, rules: Rules): Decision {
  const { bench, test, strict } = rules;
  const { open } = afterAllowances(record.expectations);
  const cause = record.problem?.cause;
  const timeOut = cause instanceof Failure && cause.detail.kind === 'timeout' ? cause.detail : undefined;
  const { problem, astray } = timeOut
    ? explainTimeOut(record, timeOut, open, rules)
    : { problem: record.problem ?? leftoverOf(record, open, bench), astray: undefined };
  const { standard, clause, requirements, feature } = test.summary;
  const decision = decide({
    benchError: record.benchError,
    problem,
    astray,
    breaches: breachesIn(record, rules.bench).map((breach) => citedBreach(breach, record, rules.catalogue)),
    doubts: doubtsOf(record, open, rules, problem?.cause !== cause && cause !== undefined),
    disturbed: record.entries.some(({ event }) => event === 'disturbance'),
    excuses: record.entries.filter(({ event }) => event === 'excuse').map(({ name }) => name),
    deviations: deviationsOf(record, open),
    level: test.level,
    strict,
    citation: standard ? `${standard} clause ${clause} (${requirements.join(', ')})` : feature.name,
    codings: codingsOf(record, rules),
  });
  const [caveat] = rules.calibration?.caveats ?? [];
  const silent = timeOut !== undefined || decision.inDoubt;
  return caveat && silent && decision.verdict === 'INCONC'
    ? { ...decision, reason: `${caveat} (${decision.reason})` }
    : decision;
}
