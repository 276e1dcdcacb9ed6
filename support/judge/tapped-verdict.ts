/** The verdict on a live case with a tap, where the radios' monitors and the network's both apply. */
import { codecOptions } from '../bench/bench';
import type { TrackedMessage } from '../calls/call';
import { citedBreach, judge, type Rules } from './judge';
import type { Breach, Monitor } from './monitor';
import { allMonitors, isBreach, knowledgeOf, primitivesIn } from './monitors';
import type { CaseRecord } from './record';
import { type Decision, decide } from './verdict';
import { type Sighted, whoseFault } from './whose-fault';

/** A line that a log has dropped leaves no mark, unless it was a step of the basic call. */
const GAPS = { uplink: false, losses: true };

const restsOnSilence = ({ role, mindsGaps }: Monitor): boolean => role !== 'terminal' && !mindsGaps;

function watch(record: CaseRecord, { bench }: Rules): Sighted[] {
  const messages = [...record.messages.keys()];
  const primitives = primitivesIn(record, messages);
  const calls = [...new Set(messages.flatMap(({ call }) => call ?? []))].filter((call) => !call.mayBeMixedUp);
  const known = knowledgeOf(bench, record.cast);
  return allMonitors()
    .filter(({ pics = [] }) => pics.every((option) => bench.pics[option] !== false))
    .map((monitor) => {
      const outcomes = monitor.watch(
        { messages, calls, primitives, gaps: monitor.mindsGaps ? GAPS : undefined },
        known,
      );
      const held = outcomes.flatMap((one): TrackedMessage[] => (isBreach(one) ? [] : [one.held]));
      return { monitor, held, breach: outcomes.filter(isBreach).find(({ unsure }) => unsure === undefined) };
    });
}

/** What one breach would make of a case that is otherwise a PASS. */
function weigh(monitor: Monitor, breach: Breach, record: CaseRecord, { bench, catalogue, strict }: Rules): Decision {
  const cited = citedBreach({ ...breach, monitor }, record, catalogue);
  const { borneOut, doubted } = record.codings;
  const decision = decide({
    level: cited.level,
    citation: cited.citation,
    strict,
    breaches: [cited],
    doubts: [],
    deviations: [],
    codings: {
      used: new Set(),
      confirmed: (id) => bench.iut.reference || id in (codecOptions(bench).codings ?? {}),
      demonstrated: (id) => borneOut.has(id) && !doubted.has(id),
    },
  });
  if (decision.verdict !== 'FAIL' || !restsOnSilence(monitor)) return decision;
  const reason = `${decision.reason}; but a tap cannot prove that nothing else was sent`;
  return { ...decision, verdict: 'INCONC', reason, breaches: undefined };
}

function withMonitors(own: Decision, weighed: readonly Decision[]): Decision {
  const breaches = weighed.flatMap((one) => one.breaches ?? []);
  const warnings = [...own.warnings, ...weighed.flatMap((one) => one.warnings)];
  const all = { ...own, warnings, ...(breaches.length > 0 && { breaches }) };
  const [failed, unsure] = ['FAIL', 'INCONC'].map((verdict) => weighed.find((one) => one.verdict === verdict));
  if (failed && own.verdict !== 'FAIL')
    return { ...all, verdict: 'FAIL', reason: failed.reason, failure: failed.failure, ownVerdict: own.verdict };
  if (unsure && own.verdict === 'PASS')
    return { ...all, verdict: 'INCONC', reason: unsure.reason, failure: unsure.failure };
  return all;
}

/** `judge`, and on a bench with a tap also the monitors of both sides, and whose fault a FAIL is. */
export function judgeOnBench(record: CaseRecord, rules: Rules): Decision {
  if (!rules.bench.tap) return judge(record, rules);
  const own = judge({ ...record, messages: new Map() }, rules);
  const isSpoilt = record.entries.some(({ event }) => event === 'disturbance' || event === 'excuse');
  if (isSpoilt || own.verdict === 'ERROR') return own;
  const sighted = watch(record, rules);
  const weighed = sighted.flatMap(({ monitor, breach }) =>
    breach ? [{ monitor, ...weigh(monitor, breach, record, rules) }] : [],
  );
  const decision = withMonitors(own, weighed);
  if (decision.verdict !== 'FAIL') return decision;
  const standing = weighed.filter(({ verdict }) => verdict !== 'PASS').map(({ monitor }) => monitor);
  return { ...decision, reason: `${decision.reason}; ${whoseFault(decision, sighted, standing, record, rules.bench)}` };
}
