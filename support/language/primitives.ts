import { suggest } from '../bench/suggest';
import { labelOf } from '../codec';
import { type SapDriver, UnableError } from '../sap/driver';
import type { PrimitiveSpec } from '../sap/primitive';
import { PRIMITIVES } from '../sap/primitives';
import { type Cell, keyOf, unknownElement } from './cells';
import { StepError } from './failure';

/** The primitives that a step names, and the driver that can handle them. */

export function primitiveNamed(name: string, upward: boolean): PrimitiveSpec {
  const spec = PRIMITIVES.get(name);
  if (spec?.upward === upward) return spec;
  const known = [...PRIMITIVES.values()].filter((one) => one.upward === upward).map((one) => one.name);
  throw new StepError(`a user cannot ${upward ? 'get' : 'issue'} "${name}"${suggest(name, known)}`);
}

export function parameterKeys(spec: PrimitiveSpec, cells: readonly Cell[]): string[] {
  return cells.map((cell) => {
    const key = keyOf(spec.parameters, cell.name);
    if (key === undefined) throw unknownElement(cell, [{ name: spec.name, elements: spec.parameters }]);
    return key;
  });
}

/** The tag of a case that keeps its purpose without the rows that no display shows. */
export const DISPLAY_SUFFICES = '@display-suffices';

/** The operator, where no driver can handle all these parameters and a person lacks only those that no display shows. */
export function personInstead(
  drivers: readonly SapDriver[],
  { name, undisplayed = [] }: PrimitiveSpec,
  keys: readonly string[],
): SapDriver | undefined {
  if (drivers.some((one) => one.can(name, keys))) return undefined;
  const displayed = keys.filter((key) => !undisplayed.includes(key));
  return drivers.find((one) => one.name === 'operator' && one.can(name, displayed));
}

export function driverFor(
  drivers: readonly SapDriver[],
  spec: PrimitiveSpec,
  keys: readonly string[],
  displaySuffices: boolean,
): SapDriver {
  const person = displaySuffices ? personInstead(drivers, spec, keys) : undefined;
  const driver = person ?? drivers.find((one) => one.can(spec.name, keys));
  if (driver) return driver;
  const hidden =
    drivers.some((one) => one.can(spec.name, [])) &&
    keys.find((key) => !drivers.some((one) => one.can(spec.name, [key])));
  const what = hidden ? `${labelOf(hidden, spec.parameters[hidden])} in ${spec.name}` : spec.name;
  throw new UnableError(
    `the ${drivers.map(({ name }) => name).join(' and ')} driver cannot ${spec.upward ? 'see' : 'issue'} ${what}`,
  );
}
