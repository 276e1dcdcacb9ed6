import type { BenchRecord, CaseResult } from '../judge/results';
import { SERVICES } from '../services';
import { driversOf, hasRun } from './record';

/** Who produced the evidence for a verdict. */

export type Witness = 'IUT' | 'driver' | 'person';

/** Some primitives only rename elements of the basic call, which the radio has decoded and reported itself. */
function isRadiosOwn(primitive: string): boolean {
  return SERVICES.some(({ conduct }) => conduct?.reportedByRadio?.includes(primitive));
}

/** A primitive goes to the first of a radio's drivers that has it, and a person has nearly all. */
function tnp1HasThePrimitives(drivers: readonly string[]): boolean {
  return drivers.find((driver) => driver === 'tnp1' || driver === 'operator') === 'tnp1';
}

const drivenOverTnp1 = new WeakMap<BenchRecord, boolean>();

function isDrivenOverTnp1(bench: BenchRecord | undefined): boolean {
  if (bench && !drivenOverTnp1.has(bench)) drivenOverTnp1.set(bench, driversOf(bench).some(tnp1HasThePrimitives));
  return bench !== undefined && drivenOverTnp1.get(bench) === true;
}

/** Over TNP1 the harness's driver makes and takes the TNSS primitives, and the terminal only carries their PDUs. */
export function restsOnDriver(
  { steps = [], bench = 0, tnp1StoodIn }: CaseResult,
  benches: readonly BenchRecord[],
): boolean {
  if (!tnp1StoodIn && !isDrivenOverTnp1(benches[bench])) return false;
  const binding = steps.filter(({ text }) => !text.includes(' may '));
  const primitives = binding.flatMap(({ text }) => text.match(/TNSS-[\w-]+/g) ?? []);
  return !primitives.every(isRadiosOwn);
}

/** A case that did not run has none. */
export function witnessesOf(result: CaseResult, benches: readonly BenchRecord[]): Witness[] {
  if (!hasRun(result.verdict)) return [];
  const others: Witness[] = [];
  if (restsOnDriver(result, benches)) others.push('driver');
  if (result.operator) others.push('person');
  return others.length > 0 ? others : ['IUT'];
}

export const evidenceBy = (result: CaseResult, benches: readonly BenchRecord[]): string =>
  witnessesOf(result, benches).join(' and ');
