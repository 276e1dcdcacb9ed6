import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { addOutsideService, OUTSIDE_SERVICES } from '../services';
import { checkService } from './service-checks';
import { InputError } from './text-file';
import { loadUserModule } from './user-module';

const MODULES = ['service.ts', 'service.js', 'service.cjs'];

/** Adds the service in a folder of the user's own to the list, unless it is there. It stays until the process ends. */
export function loadOutsideService(path: string): void {
  if (!existsSync(path) || !statSync(path).isDirectory())
    throw new InputError(`${path}: no such folder; a service is a folder that holds ${MODULES[0]}`);
  const folder = resolve(path);
  if (OUTSIDE_SERVICES.some((loaded) => realpathSync(loaded.folder) === realpathSync(folder))) return;
  const name = MODULES.find((one) => existsSync(join(folder, one)));
  if (!name) throw new InputError(`${path}: a service's folder needs one of ${MODULES.join(', ')}`);
  const exported = loadUserModule(join(folder, name));
  const service = checkService(exported.default ?? exported, join(path, name));
  // A PICS that was written without the service in mind does not claim it.
  const pics = Object.entries(service.pics).map(([option, asked]) => [option, { unlisted: false, ...asked }]);
  addOutsideService({ ...service, pics: Object.fromEntries(pics), folder });
}
