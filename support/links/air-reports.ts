/** What a bridge may tell of the layers below CMCE. All of it is optional. */

const MAX_REASON = 200;
const MAX_AWAITED = 10_000;

export const isSsi = (ssi: unknown): ssi is number =>
  typeof ssi === 'number' && Number.isInteger(ssi) && ssi >= 0 && ssi < 2 ** 24;

/** What the bridge's hello promises. */
export interface Promises {
  /** A `delivery` line for each PDU of the harness. */
  deliveries?: boolean;
  /** A `registration` line for each user that the harness names, and for each change. */
  registrations?: boolean;
}

export interface DeliveryReport {
  /** That of the harness's PDU. Absent for a PDU that was lost on its way to the harness. */
  id?: number;
  result: 'sent' | 'acknowledged' | 'lost';
  reason?: string;
}

export interface Registration {
  /** A user, or a group, which is then attached or detached. */
  ssi: number;
  group?: boolean;
  registered: boolean;
  reason?: string;
}

type Line = Record<string, unknown>;

const reasonOf = ({ reason }: Line): { reason?: string } =>
  typeof reason === 'string' ? { reason: reason.slice(0, MAX_REASON) } : {};

export const because = ({ reason }: { reason?: string }): string => (reason ? ` (${reason})` : '');

export function deliveryIn(line: Line): DeliveryReport | undefined {
  const { id, result } = line;
  if (result === 'lost' && id === undefined) return { result, ...reasonOf(line) };
  const isKnown = result === 'sent' || result === 'acknowledged' || result === 'lost';
  return isKnown && Number.isInteger(id) ? { id: id as number, result, ...reasonOf(line) } : undefined;
}

export function registrationIn(line: Line): Registration | undefined {
  const { ssi, group = false, registered } = line;
  const isValid = isSsi(ssi) && typeof group === 'boolean' && typeof registered === 'boolean';
  return isValid ? { ssi, group, registered, ...reasonOf(line) } : undefined;
}

/** Numbers the harness's PDUs, and hands each report to whoever sent its PDU. */
export class Deliveries {
  private readonly senders = new Map<number, (report: DeliveryReport) => void>();
  private lastId = 0;

  /** Returns the PDU's id. */
  expect(onReport: (report: DeliveryReport) => void): number {
    this.senders.set(++this.lastId, onReport);
    this.senders.delete(this.lastId - MAX_AWAITED);
    return this.lastId;
  }

  /** Tells whether the report names a PDU that is still known. One that was "sent" may yet be reported lost. */
  report(report: DeliveryReport): boolean {
    const sender = this.senders.get(report.id ?? 0);
    sender?.(report);
    return sender !== undefined;
  }
}

/** The latest that the bridge has said of each user and group. */
export class Registrations {
  private readonly latest = new Map<number, Registration>();

  note(registration: Registration): void {
    this.latest.set(addressKey(registration), registration);
  }

  of(address: { ssi: number; group?: boolean }): Registration | undefined {
    return this.latest.get(addressKey(address));
  }
}

/** A user and a group may have the same SSI. */
export const addressKey = ({ ssi, group }: { ssi: number; group?: boolean }): number => (group ? -ssi - 1 : ssi);
