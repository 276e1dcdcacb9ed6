import { type Bench, codecOptions, type Subscriber } from '../bench/bench';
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

type Subscribers = Bench['subscribers'];
type Listing = Map<number, (Subscriber & { profile: string })[]>;

const listings = new WeakMap<Subscribers, Listing>();

/** The profiles under which the bench file lists each SSI. */
function listingOf(subscribers: Subscribers): Listing {
  let listing = listings.get(subscribers);
  if (!listing) {
    listings.set(subscribers, (listing = new Map()));
    for (const [profile, listed] of Object.entries(subscribers))
      for (const one of listed) listing.set(one.ssi, [...(listing.get(one.ssi) ?? []), { profile, ...one }]);
  }
  return listing;
}

/** A recording may name any number of subscribers. */
const MAX_REMEMBERED = 10_000;

/** `cast` adds the subscribers that a provisioning command has made. */
export function knowledgeOf(bench: Bench, cast: readonly Member[] = []): Knowledge {
  const provided = bench.provision ? cast.filter(({ onAir }) => onAir) : [];
  const findProfiles = (tsi: Tsi): string[] => {
    const isHe = (one: Subscriber): boolean => sameTsi(one, tsi) && one.number === undefined;
    const listed = listingOf(bench.subscribers).get(tsi.ssi) ?? [];
    const own = [...listed, ...provided].filter(isHe).flatMap(({ profile }) => profile ?? []);
    return [
      ...own,
      ...own.flatMap((profile) => SERVICES.flatMap(({ conduct }) => conduct?.profilesIncluded?.[profile] ?? [])),
    ];
  };
  const found = new Map<number, string[]>();
  const profilesOf = (tsi: Tsi): string[] => {
    const key = tsi.mni * 2 ** 24 + tsi.ssi;
    let profiles = found.get(key);
    if (profiles) return profiles;
    profiles = findProfiles(tsi);
    if (found.size < MAX_REMEMBERED) found.set(key, profiles);
    return profiles;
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

function appliesTo(bench: Bench, { role, pics = [] }: Monitor): boolean {
  return (role ?? bench.role) === bench.role && pics.every((option) => bench.pics[option] !== false);
}

const isSureBreach = (outcome: Outcome): outcome is Breach => isBreach(outcome) && outcome.unsure === undefined;

/** Each monitor's first breach. The answers to the harness's probes and clean-up are never held against the IUT. */
export function breachesIn(record: CaseRecord, bench: Bench): (Breach & { monitor: Monitor })[] {
  const messages = [...record.messages.keys()].filter(({ belongs }) => belongs !== 'probe' && belongs !== 'clean-up');
  if (messages.length === 0) return [];
  const calls = [...new Set(messages.flatMap(({ call }) => call ?? []))].filter((call) => !call.mayBeMixedUp);
  const known = knowledgeOf(bench, record.cast);
  const primitives = primitivesIn(record, messages);
  const watched = { messages, calls, primitives };
  const breaches = [];
  for (const monitor of allMonitors()) {
    if (!appliesTo(bench, monitor)) continue;
    const breach = monitor.watch(watched, known).find(isSureBreach);
    if (breach) breaches.push({ ...breach, monitor });
  }
  return breaches;
}
