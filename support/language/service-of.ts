import { type Service, SERVICES } from '../services';
import type { Conduct } from './conduct';

const byName = new Map<string, Service>();
let indexed = 0;

/** The service that declares this SS PDU or primitive. The basic call's and part 9's have none. */
export function serviceOf(name: string): Service | undefined {
  for (; indexed < SERVICES.length; indexed++) {
    const service = SERVICES[indexed] as Service;
    for (const declared of [...service.pdus, ...(service.primitives ?? [])]) byName.set(declared.name, service);
  }
  return byName.get(name);
}

export function conductOf(name: string): Conduct {
  return serviceOf(name)?.conduct ?? {};
}

export function isClaimed({ statements }: Service, pics: Readonly<Record<string, boolean>>): boolean {
  return statements.some(({ tag }) => pics[tag] !== false);
}
