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

export function driverFor(drivers: readonly SapDriver[], spec: PrimitiveSpec, keys: readonly string[]): SapDriver {
  const driver = drivers.find((one) => one.can(spec.name, keys));
  if (driver) return driver;
  const hidden =
    drivers.some((one) => one.can(spec.name, [])) &&
    keys.find((key) => !drivers.some((one) => one.can(spec.name, [key])));
  const what = hidden ? `${labelOf(hidden, spec.parameters[hidden])} in ${spec.name}` : spec.name;
  throw new UnableError(
    `the ${drivers.map(({ name }) => name).join(' and ')} driver cannot ${spec.upward ? 'see' : 'issue'} ${what}`,
  );
}
