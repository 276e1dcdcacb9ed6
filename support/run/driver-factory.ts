import { InputError } from '../bench/text-file';
import { loadUserModule } from '../bench/user-module';
import type { DriverFactory } from '../sap/driver';
import { AtDriver } from '../sap/drivers/at';
import { OperatorDriver } from '../sap/drivers/operator';
import { Tnp1Driver } from '../sap/drivers/tnp1';

const BUILT_IN: Record<string, DriverFactory> = {
  at: (context) => new AtDriver(context),
  tnp1: (context) => new Tnp1Driver(context),
  operator: (context) => new OperatorDriver(context),
};

/** `name` is a built-in driver's, or the path of a module of the user's own. */
export function factoryOf(name: string): DriverFactory {
  const exported = BUILT_IN[name] ?? loadUserModule(name);
  const factory = typeof exported === 'function' ? exported : exported.default;
  if (typeof factory !== 'function')
    throw new InputError(`${name}: its default export must be a function that returns a driver`);
  return factory as DriverFactory;
}
