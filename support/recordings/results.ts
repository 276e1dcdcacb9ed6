/** From what the monitors found in recordings to the entries of results.json. */
import type { CaseResult, CaseSummary, Trace } from '../judge/results';
import { bothSides, type MonitorSummary, RECORDING_TAG } from '../report/record';
import { counted } from '../report/text';
import type { Catalogue, Requirement } from '../suite/catalogue';
import { deniedOption } from './judge';
import type { RecordedFinding, Tally } from './tally';

/** Saves a finding's trace, and gives the result with the trace's place. Findings count from 1. */
export type Save = (result: CaseResult, trace: Trace, number: number) => CaseResult;

function summaryOf({ monitor }: Tally, requirement: Requirement | undefined): CaseSummary {
  return {
    id: monitor.id,
    title: monitor.title ?? requirement?.summary ?? monitor.id,
    requirements: [monitor.requirement],
    role: monitor.role ?? 'swmi',
    tags: [RECORDING_TAG, `@${monitor.statement}`],
    standard: requirement?.standard,
    clause: requirement?.clause,
    feature: { name: 'Recorded traffic', file: 'recordings', line: 0 },
  };
}

const occasions = (count: number): string => (count === 1 ? '1 call or exchange' : `${count} calls or exchanges`);

/** The verdict of a monitor that found no fault. */
function faultless(tally: Tally): Pick<CaseResult, 'verdict' | 'reason'> {
  const { monitor, warnings, provisional } = tally;
  const held = bothSides(tally.held);
  const denied = deniedOption(tally);
  if (denied) return { verdict: 'NOT_RUN', reason: `the PICS denies ${denied}` };
  const rests =
    provisional.length > 0 ? `; provisional: rests on the unconfirmed coding of ${provisional.join(', ')}` : '';
  if (held > 0) return { verdict: 'PASS', reason: `it held in ${occasions(held)}${rests}` };
  if (warnings > 0) return { verdict: 'NOT_RUN', reason: 'what was seen gives a warning, and no verdict' };
  const reason = monitor.exercisedBy
    ? 'nothing in the recording exercised it'
    : 'it found no breach, and told of nothing that exercised it';
  return { verdict: 'NOT_RUN', reason };
}

export interface MonitorResults {
  result: CaseResult;
  /** One for each finding that was kept, the faults first. */
  findings: CaseResult[];
  summary: MonitorSummary;
}

export function resultsOf(tally: Tally, catalogue: Catalogue, startedAt: string, save: Save): MonitorResults {
  const { monitor, held, faults, warnings: warningCount, kept } = tally;
  const { id, requirement, statement, exercisedBy } = monitor;
  const { standard, clause } = catalogue.get(requirement) ?? {};
  const citation = standard ? `${standard} clause ${clause} (${requirement})` : requirement;
  const blank = {
    ...summaryOf(tally, catalogue.get(requirement)),
    durationMs: 0,
    steps: [],
    warnings: [],
    provisional: [],
  };

  const resultOf = ({ side, place, finding, unsure, entries }: RecordedFinding, index: number): CaseResult => {
    const reason = `${citation}: ${finding.message} (${place})${unsure === undefined ? '' : `; ${unsure}`}`;
    const received = entries
      .filter(({ copy }) => !copy)
      .map(({ name, inbound, party }) => `${name} ${inbound ? 'to' : 'from'} ${party}`);
    const verdict = unsure === undefined ? 'FAIL' : 'NOT_RUN';
    const result: CaseResult = { ...blank, role: side, verdict, reason, failure: { ...finding, received } };
    return save(result, { version: 1, id, startedAt, entries }, index + 1);
  };
  const faultsFirst = kept.toSorted((a, b) => Number(a.unsure !== undefined) - Number(b.unsure !== undefined));
  const findings = faultsFirst.map(resultOf);
  const [failed, warned] = [
    findings.filter((one) => one.verdict === 'FAIL'),
    findings.filter((one) => one.verdict !== 'FAIL'),
  ];
  const warnings = warned.map(({ reason }) => reason);
  if (warningCount > warned.length)
    warnings.push(`${counted(warningCount - warned.length, 'more warning')} of this kind`);

  const summary = { id, statement, role: monitor.role, exercisedBy, held, faults, warnings: warningCount };
  const [first] = findings;
  if (first?.verdict !== 'FAIL') {
    const { provisional } = tally;
    return { result: { ...blank, ...first, ...faultless(tally), warnings, provisional }, findings, summary };
  }
  const others = bothSides(faults) - 1;
  const reason = others > 0 ? `${first.reason}; broken in ${occasions(others + 1)} in all` : first.reason;
  const breaches = failed
    .slice(0, 1)
    .map((one) => ({ monitor: id, requirement, statement, reason: one.reason, entry: one.failure?.entry ?? 0 }));
  return { result: { ...first, reason, warnings, breaches }, findings, summary };
}
