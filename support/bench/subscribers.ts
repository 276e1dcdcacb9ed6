/** The rules for a bench's subscribers. A faultless SwMI would fail with a list that breaks one. */
import { showAddress, showMni } from '../pdus';
import type { Bench, Subscriber } from './bench';
import type { DataFile } from './data-file';
import { isEmergencySsi } from './emergency';
import { homeOf, type Networks, parseSubscribers, thousandsIn, thousandsQuestion } from './identities';
import { CONSECUTIVE_PROFILES, NEIGHBOUR_PROFILES } from './profiles';

/** One value of a bench file, or one row of a sheet. */
export interface Listing {
  profile: string;
  text: string;
  /** Completes "it is also listed". */
  where: string;
  fail(problem: string): never;
}

type Setting = Networks & Pick<Bench, 'role' | 'unknownSsi' | 'allowEmergency' | 'emergencyNumbers'>;

const UNKNOWN_SSIS = 16;
const ALL_ONES = 2 ** 24 - 1;

export function listingsIn(
  given: Record<string, string | string[]>,
  { fail, sourceOf }: Omit<DataFile<unknown>, 'data'>,
): Listing[] {
  return Object.entries(given).flatMap(([profile, list]) => {
    const at = ['subscribers', profile];
    const thousands = Array.isArray(list) && thousandsIn(sourceOf?.(at) ?? '');
    if (thousands) fail(at, thousandsQuestion(thousands));
    const where = `under "${profile}"`;
    return [list].flat().map((text) => ({ profile, text, where, fail: (problem: string) => fail(at, problem) }));
  });
}

/** As a bench file would have it. */
export function showSubscriber(subscriber: Subscriber, mni: number): string {
  return subscriber.number ?? (subscriber.mni === mni ? String(subscriber.ssi) : showAddress(subscriber));
}

/** Why a subscriber cannot have this identity, whoever else there is. */
export function problemWithSubscriber(subscriber: Subscriber, profile: string, bench: Setting): string | undefined {
  const { ssi, mni, number } = subscriber;
  if (number !== undefined) return undefined;
  if (ssi === 0 || ssi === ALL_ONES) return `${ssi} is no subscriber's SSI; those lie between 1 and ${ALL_ONES - 1}`;
  if (!bench.allowEmergency && isEmergencySsi(ssi, bench, false))
    return `${ssi} is among the "emergencyNumbers", and cases call their subscribers; choose another`;
  if (NEIGHBOUR_PROFILES.includes(profile)) {
    const home = homeOf(profile, bench);
    const isAstray = home === undefined ? mni === bench.mni : mni !== home;
    const neighbour = home === undefined ? 'a neighbour' : `neighbour N1, which is ${showMni(home)}`;
    return isAstray
      ? `${showAddress(subscriber)} must belong to ${neighbour}, to have the profile "${profile}"`
      : undefined;
  }
  if (mni !== bench.mni) return undefined;
  if (ssi === bench.gateway) return `${ssi} is the SSI of the gateway; choose another, or correct "gateway"`;
  if (bench.role === 'swmi' && ssi >= bench.unknownSsi && ssi < bench.unknownSsi + UNKNOWN_SSIS)
    return `${ssi} is among the ${UNKNOWN_SSIS} SSIs from ${bench.unknownSsi} on, which the SwMI must not know; choose another, or set "unknownSsi"`;
  return undefined;
}

function problemWithOrder(next: Subscriber, profile: string, listed: readonly Subscriber[]): string | undefined {
  const [count = 1, last] = [CONSECUTIVE_PROFILES[profile], listed.at(-1)];
  if (!last || listed.length % count === 0 || next.ssi === last.ssi + 1) return undefined;
  return `${next.ssi} follows ${last.ssi}, but each ${count} "${profile}" users need consecutive SSIs, in rising order`;
}

export function resolveSubscribers(listings: readonly Listing[], bench: Setting): Bench['subscribers'] {
  const subscribers: Bench['subscribers'] = {};
  const seen = new Map<string, Listing>();
  for (const listing of listings) {
    const { profile, text, fail } = listing;
    const listed = (subscribers[profile] ??= []);
    for (const subscriber of parseSubscribers(text, profile, bench, fail)) {
      const name = showSubscriber(subscriber, bench.mni);
      const key = subscriber.number === undefined ? name : `number ${name}`;
      const earlier = seen.get(key);
      if (earlier)
        fail(`${name} is listed twice, first ${earlier.where}; list each subscriber once, under one profile`);
      const problem =
        problemWithSubscriber(subscriber, profile, bench) ?? problemWithOrder(subscriber, profile, listed);
      if (problem) fail(problem);
      seen.set(key, listing);
      listed.push(subscriber);
    }
  }
  return subscribers;
}
