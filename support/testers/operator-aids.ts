import type { Member } from '../language/cast';
import type { Observation } from '../language/observation';
import { conductOf } from '../language/service-of';
import type { Template } from '../language/template';
import { showAddress } from '../pdus';
import type { Primitive, PrimitiveSpec } from '../sap/primitive';
import { PRIMITIVES } from '../sap/primitives';
import type { Inbox } from './inbox';

/** What the upper tester works out for a driver that has to ask a person. */

const ON_THE_AIR: Record<string, string> = {
  'TNCC-SETUP request': 'U-SETUP',
  'TNCC-SETUP response': 'U-CONNECT',
  'TNCC-RELEASE request': 'U-DISCONNECT',
};

/** The PDU by which the air link shows that a request was made. Anything else may have another cause. */
export function pduOf({ name, pdu }: PrimitiveSpec): string | undefined {
  return conductOf(name).placesCall?.includes(name) ? 'U-SETUP' : (pdu ?? ON_THE_AIR[name]);
}

/** A party's number as a radio in the network `home` shows it. */
export function numberOf({ number, ssi, mni }: Member, home: number): string {
  return number ?? showAddress(mni === home ? { ssi } : { ssi, mni });
}

/** Waits, with no time limit, for the terminal to send a PDU. */
export class Ear {
  private awaited: { name: string; from: number; resolve(): void } | undefined;

  constructor(private readonly inbox: Inbox) {}

  listenFor(name: string): Promise<void> {
    return new Promise((resolve) => (this.awaited = { name, from: this.inbox.observations.length, resolve }));
  }

  /** Call when something has come on the air link. */
  check(): void {
    const { awaited } = this;
    const since = awaited ? this.inbox.observations.slice(awaited.from) : [];
    if (since.some(({ name, message }) => name === awaited?.name && !message?.copy)) awaited?.resolve();
  }
}

/** Whether what a person reports would match, before it is delivered. */
export function isMatch(template: Template, shown: Primitive | undefined): boolean {
  if (!shown) return false;
  const { point, source } = template.wanted;
  const { name, parameters: values } = shown;
  const parts = [{ name, elements: PRIMITIVES.get(name)?.parameters, values }];
  return template.matches({ point, source, name, parts } as Observation);
}

/** Whether an earlier answer, which no step has taken, matches. */
export function hasCome({ observations }: Inbox, template: Template): boolean {
  return observations.some((one) => one.state !== 'taken' && template.matches(one));
}
