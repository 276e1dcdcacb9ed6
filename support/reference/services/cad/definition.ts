import { type Address, type Ranged, type Ss, userCount } from '../../../pdus';
import { CHANGE } from '../../../services/cad/pdus';
import { NUMBER_TYPE } from './external-numbers';
import { AREAS, changed, isWellFormed, named, PARTIES } from './lists';

/** A user's CAD definition, in the elements of DEFINE. Identities are whole TSIs. */
export interface CadDefinition {
  activationType: number;
  interceptionType: number;
  calledRestriction: number;
  callingRestriction: number;
  dispatcher?: Ranged<Address>;
  restrictedSource?: Ranged<Address>;
  restrictedDestination?: Ranged<Address>;
  restrictedArea?: Ranged<number>;
  /** The dispatchers that the activation in force named. Without them, all that are defined serve (table 16 note 4). */
  activatedFor?: Ranged<Address>;
}

export const NO_RESTRICTIONS: CadDefinition = {
  activationType: 0,
  interceptionType: 1,
  calledRestriction: 0,
  callingRestriction: 0,
};

/** Table 35. */
export const [SPEECH, DATA] = [1, 2];

export const PARTY_LISTS = ['dispatcher', 'restrictedSource', 'restrictedDestination'] as const;

/** Nothing is defined or activated. */
export function isBlank(held: CadDefinition): boolean {
  const { activationType, calledRestriction, callingRestriction, restrictedArea } = held;
  const parts = [activationType, calledRestriction, callingRestriction, restrictedArea];
  return !parts.some(Boolean) && PARTY_LISTS.every((key) => !held[key]);
}

function namesParties(list: Ranged<Address> = []): boolean {
  const isNumberRule = ({ external }: Address): boolean =>
    external !== undefined && external.numberType <= NUMBER_TYPE.prefixAllowed && Array.isArray(list);
  return isWellFormed(PARTIES, list) && named(list).every((one) => one.ssi !== undefined || isNumberRule(one));
}

/** False for a reserved value, and for a range that is none. */
export function isMeaningful(request: Ss<'CAD DEFINE'>): boolean {
  return (
    request.typeOfRestrictionChange <= CHANGE.addAll &&
    isWellFormed(AREAS, request.restrictedArea) &&
    PARTY_LISTS.every((key) => namesParties(request[key]))
  );
}

const unlessEmpty = <T>(list: Ranged<T>): Ranged<T> | undefined => (named(list).length > 0 ? list : undefined);

/** Table 46, for a request whose identities are whole. Undefined if INTERROGATE ACK could not report the outcome. */
export function defined(current: CadDefinition, request: Ss<'CAD DEFINE'>): CadDefinition | undefined {
  const { typeOfRestrictionChange: type, activationType, interceptionType } = request;
  const kept = type === CHANGE.deleteAll ? NO_RESTRICTIONS : current;
  const next: CadDefinition = { ...kept, activationType, interceptionType };
  if (!activationType) next.activatedFor = undefined;
  if (type === CHANGE.none || type === CHANGE.deleteAll) return next;

  const change = type === CHANGE.delete ? 'delete' : 'add';
  for (const key of ['calledRestriction', 'callingRestriction'] as const) {
    const given = type === CHANGE.addAll ? SPEECH | DATA : request[key];
    next[key] = change === 'add' ? next[key] | given : next[key] & ~given;
  }
  for (const key of PARTY_LISTS) {
    const parties = changed(PARTIES, next[key], request[key], change);
    if (!parties) return undefined;
    next[key] = unlessEmpty(parties);
  }
  const areas = changed(AREAS, next.restrictedArea, request.restrictedArea, change);
  if (!areas) return undefined;
  next.restrictedArea = unlessEmpty(areas);
  // A definition that changes the dispatchers replaces the choice that an activation made among them.
  if (userCount(request.dispatcher ?? []) > 0) next.activatedFor = undefined;
  return next;
}
