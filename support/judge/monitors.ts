import type { Bench } from '../bench/bench';
import { codecOptions } from '../bench/bench';
import type { TrackedMessage } from '../calls/call';
import type { Member } from '../language/cast';
import { sameTsi, type Tsi } from '../pdus';
import { SERVICES } from '../services';
import { GENERAL_MONITORS } from './general-monitors';
import type { Breach, Knowledge, Monitor, Outcome, WatchedPrimitive } from './monitor';
import type { CaseRecord } from './record';

export function allMonitors(): Monitor[] {
  return [...GENERAL_MONITORS, ...SERVICES.flatMap(({ monitors = [] }) => monitors)];
}

export const isBreach = (outcome: Outcome): outcome is Breach => 'evidence' in outcome;

/** A recording may name any number of subscribers. */
const MAX_REMEMBERED = 10_000;

/** `cast` adds the subscribers that a provisioning command has made. */
export function knowledgeOf(bench: Bench, cast: readonly Member[] = []): Knowledge {
  const findProfiles = (tsi: Tsi): string[] => {
    const isHe = (one: Tsi & { number?: string }): boolean => sameTsi(one, tsi) && one.number === undefined;
    const listed = Object.keys(bench.subscribers).filter((profile) => bench.subscribers[profile]?.some(isHe));
    const provided = bench.provision
      ? cast.flatMap((member) => (isHe(member) && member.onAir && member.profile) || [])
      : [];
    const own = [...listed, ...provided];
    return [
      ...own,
      ...own.flatMap((profile) => SERVICES.flatMap(({ conduct }) => conduct?.profilesIncluded?.[profile] ?? [])),
    ];
  };
  const found = new Map<string, string[]>();
  const profilesOf = (tsi: Tsi): string[] => {
    const key = `${tsi.mni} ${tsi.ssi}`;
    if (!found.has(key) && found.size < MAX_REMEMBERED) found.set(key, findProfiles(tsi));
    return found.get(key) ?? findProfiles(tsi);
  };
  return {
    mni: bench.mni,
    pics: bench.pics,
    codec: codecOptions(bench),
    responseMs: bench.timers.response,
    profilesOf,
  };
}

export function primitivesIn(record: CaseRecord, messages: readonly TrackedMessage[]): WatchedPrimitive[] {
  const { entries } = record;
  if (entries.some(({ primitive }) => primitive?.driver === 'operator')) return [];
  const places = messages.map((message) => record.messages.get(message)?.seq ?? -1);
  const probeBegan = entries.find(({ probe, phase }) => probe && phase === 'postamble')?.seq ?? Infinity;
  return entries.flatMap(({ name, primitive, seq, phase }) =>
    primitive && phase !== 'start-up' && seq < probeBegan && !primitive.delivery?.tentative
      ? [{ name, parameters: primitive.parameters, after: places.filter((place) => place < seq).length }]
      : [],
  );
}

/** Each monitor's first breach. The answers to the harness's probes and clean-up are never held against the IUT. */
export function breachesIn(record: CaseRecord, bench: Bench): (Breach & { monitor: Monitor })[] {
  const messages = [...record.messages.keys()].filter(({ belongs }) => belongs !== 'probe' && belongs !== 'clean-up');
  if (messages.length === 0) return [];
  const calls = [...new Set(messages.flatMap(({ call }) => call ?? []))].filter((call) => !call.mayBeMixedUp);
  const known = knowledgeOf(bench, record.cast);
  const primitives = primitivesIn(record, messages);
  return allMonitors()
    .filter(
      ({ role = bench.role, pics = [] }) => role === bench.role && pics.every((option) => bench.pics[option] !== false),
    )
    .flatMap((monitor) =>
      monitor
        .watch({ messages, calls, primitives }, known)
        .filter(isBreach)
        .filter(({ unsure }) => unsure === undefined)
        .slice(0, 1)
        .map((breach) => ({ ...breach, monitor })),
    );
}
