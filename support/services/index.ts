/** The list of services. Loading it registers them with the codec and the drivers, which name none. */
import { addAcronyms } from '../codec';
import { registerPdus } from '../pdus';
import { registerWording } from '../sap/operator/phrasebook';
import { registerPrimitives } from '../sap/primitives';
import { registerApplication } from '../sap/service-application';
import { ci } from './ci';
import { cad } from './cad';
import { ccbs } from './ccbs';
import type { Service, ServiceRecord } from './service';

export type { PicsOption, Service, ServiceRecord, StatementRow } from './service';

const BUILT_IN = [ci, cad, ccbs] as const;

declare module '../pdus/ss' {
  interface SsDeclarations {
    builtIn: (typeof BUILT_IN)[number]['pdus'][number];
  }
}

type TimerOf<S> = S extends { timers?: infer Timers } ? keyof Timers : never;
export type BuiltInTimer = TimerOf<(typeof BUILT_IN)[number]>;

/** A service of the user's own. */
export interface OutsideService extends Service {
  /** The absolute path of its folder, which holds its features. */
  folder: string;
}

const services: Service[] = [];
const outside: OutsideService[] = [];
const visitors: ((service: Service) => void)[] = [];

/** The built-in services, then the user's own in the order of their loading. Read it when it is needed: it grows. */
export const SERVICES: readonly Service[] = services;
export const BUILT_IN_SERVICES: readonly Service[] = BUILT_IN;
export const OUTSIDE_SERVICES: readonly OutsideService[] = outside;

/** Calls `visit` for each service on the list, and for each that joins it later. */
export function eachService(visit: (service: Service) => void): void {
  visitors.push(visit);
  for (const service of services) visit(service);
}

export function serviceTimers(): { key: string; name: string }[] {
  return services.flatMap(({ timers = {} }) => Object.entries(timers).map(([key, name]) => ({ key, name })));
}

/** Undefined where there is none, so that such results have no key for them. */
export function outsideServiceRecords(): ServiceRecord[] | undefined {
  return outside.length > 0 ? outside.map(({ name, statements, pics }) => ({ name, statements, pics })) : undefined;
}

function register(service: Service): void {
  services.push(service);
  addAcronyms(service.acronyms ?? []);
  registerPdus(service);
  registerPrimitives(service.primitives ?? []);
  if (service.wording) registerWording(service.wording);
  if (service.application) registerApplication(service.application);
  for (const visit of visitors) visit(service);
}

/** The caller has checked that it clashes with nothing. */
export function addOutsideService(service: OutsideService): void {
  outside.push(service);
  register(service);
}

for (const service of BUILT_IN) register(service);
