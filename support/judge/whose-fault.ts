/** Tells a radio's fault from the network's, by what a tap has seen pass between them. */
import { type Bench, radioAt, radioName } from '../bench/bench';
import type { TrackedMessage } from '../calls/call';
import type { AirAddress } from '../calls/message';
import type { Breach, Monitor } from './monitor';
import type { CaseRecord } from './record';
import type { Decision } from './verdict';

/** What one monitor made of a case. */
export interface Sighted {
  monitor: Monitor;
  held: TrackedMessage[];
  breach: Breach | undefined;
}

const NETWORK = 'the network';

/** The radio at a message's end of the air. A group's PDU is for the radio that did not call. */
function radioOf({ place, call }: TrackedMessage, bench: Bench): string {
  const { ssi, group } = place as AirAddress;
  const caller = (call?.calling?.place as AirAddress | undefined)?.ssi;
  const others = bench.radios.flatMap((radio, i) => (radio.ssi === caller ? [] : [radioName(bench, i)]));
  return group ? others.join(' or ') : (radioAt(bench, ssi) ?? 'a radio');
}

const senderOf = (message: TrackedMessage, bench: Bench): string =>
  message.toNetwork ? radioOf(message, bench) : NETWORK;

/** Where only a step has failed: the part of the chain that is left when the others are seen to be right. */
function byElimination(
  { failure }: Decision,
  sighted: Sighted[],
  record: CaseRecord,
  bench: Bench,
): string | undefined {
  const entry = record.entries[failure?.entry ?? -1];
  if (!entry || failure?.kind === 'timeout') return undefined;
  const heldBy = (role: Monitor['role'], message: TrackedMessage | undefined): boolean =>
    sighted.some(({ monitor, held }) => monitor.role === role && held.some((one) => one === message));
  const passedStep = (message: TrackedMessage | undefined): boolean =>
    message !== undefined && [...record.expectations.takers.keys()].some((one) => one.message === message);
  const askedRightly = ({ call }: TrackedMessage): boolean =>
    heldBy('terminal', call?.calling?.opening) || passedStep(call?.calling?.opening);

  const traced = [...record.messages];
  const [onAir] = traced.find(([, { seq }]) => seq === entry.seq) ?? [];
  if (onAir) return onAir.toNetwork || askedRightly(onAir) ? senderOf(onAir, bench) : undefined;
  const [offer] =
    traced.findLast(([one, { seq }]) => seq < entry.seq && one.fields.pdu === 'D-SETUP' && one.leg?.opening === one) ??
    [];
  if (!offer || !radioOf(offer, bench).includes(entry.party) || !askedRightly(offer)) return undefined;
  if (passedStep(offer)) return entry.party;
  if (heldBy('terminal', offer)) return entry.link === 'sap' ? NETWORK : undefined;
  const hadNothingToShow = offer.fields.callingParty === undefined && failure?.difference?.actual === 'absent';
  if (hadNothingToShow) return NETWORK;
  // Without the radios' profiles, the network's monitors check only a part of the offer.
  const listed = Object.values(bench.subscribers).flat();
  const areListed = bench.radios.every(({ ssi }) => listed.some((one) => one.ssi === ssi));
  return areListed && heldBy('swmi', offer) ? entry.party : undefined;
}

/** In words, for the reason of a FAIL. `standing` are the monitors whose breach is more than a warning. */
export function whoseFault(
  decision: Decision,
  sighted: Sighted[],
  standing: Monitor[],
  record: CaseRecord,
  bench: Bench,
): string {
  const culprits = new Map<string, string>();
  for (const { monitor, breach } of sighted) {
    if (!breach || !standing.includes(monitor)) continue;
    const { evidence, seen } = breach;
    const bySide = monitor.role === 'swmi' ? NETWORK : radioOf(evidence, bench);
    const who = monitor.role ? bySide : senderOf(evidence, bench);
    if (!culprits.has(who)) culprits.set(who, decision.reason.includes(seen) ? '' : ` (${seen})`);
  }
  const remaining = culprits.size === 0 ? byElimination(decision, sighted, record, bench) : undefined;
  if (remaining) culprits.set(remaining, '');
  if (culprits.size === 0) return 'the tap does not show whether a radio or the network is at fault';
  return `the tap shows the fault in ${[...culprits].map((one) => one.join('')).join(' and in ')}`;
}
