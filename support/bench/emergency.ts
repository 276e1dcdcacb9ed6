/** What must not be dialled or asked for while a bench file does not set `allowEmergency`. */
import { FIRST_PRE_EMPTIVE_PRIORITY } from '../pdus';
import { fieldsOf } from '../links/at/fields';
import { PRIORITY_FIELD } from '../sap/drivers/at-call-settings';
import type { Bench } from './bench';

type Numbers = Pick<Bench, 'emergencyNumbers'>;

export const EMERGENCY_NUMBERS: readonly string[] = ['112', '911', '999', '000', '08', '110', '118', '119'];
/** An exchange may put these through as soon as it has their digits, whatever follows. */
const OVERDIALLED = /^(112|911|999)/;
/** A country code; or up to two digits for an outside line or a trunk, or a code that withholds the caller's number. */
const PREFIX = /^(?:[089]?(?:\+|00|011)\d{0,3}0?|[089]{0,2}(?:141|1470|1831|067)?)$/;
/** In U-TX DEMAND and AT+CTXD. */
export const PRE_EMPTIVE_DEMAND = 2;
const SSI_DIGITS = 8;

/** The emergency number that these digits would reach. Service codes, as in *31#112, are set off by * and #. */
export function emergencyNumberIn(dialled: string, { emergencyNumbers: own = [] }: Numbers): string | undefined {
  const parts = [dialled, ...dialled.split(/[^\d+]/)];
  const reaches = (number: string): boolean =>
    parts.some((part) => part.endsWith(number) && PREFIX.test(part.slice(0, -number.length)));
  return [...own, ...EMERGENCY_NUMBERS].find(reaches) ?? OVERDIALLED.exec(dialled)?.[0];
}

/** Networks give their emergency desks these numbers as SSIs too. */
export function isEmergencySsi(ssi: number, { emergencyNumbers: own = [] }: Numbers, builtIn = true): boolean {
  return own.some((number) => Number(number) === ssi) || (builtIn && EMERGENCY_NUMBERS.includes(String(ssi)));
}

/** The dial string of a command line. Basic commands may stand before the D, and extended ones before a semicolon. */
function dialStringOf(command: string): string | undefined {
  return /(?:^AT|;)(?:&[A-Z]|[A-CE-Z]|[\d=?])*D(.*)/.exec(command)?.[1];
}

function fieldOf(command: string, name: string, index: number): number {
  const settings = [...command.matchAll(new RegExp(`\\+${name}=([^;]*)`, 'g'))];
  return Math.max(0, ...settings.map(([, fields = '']) => Number(fieldsOf(fields)[index]) || 0));
}

/** What a command of `pei.init` would do that needs `allowEmergency`, if anything. */
export function emergencyInCommand(typed: string, bench: Numbers): string | undefined {
  const command = typed.toUpperCase().replaceAll(' ', '');
  if (
    fieldOf(command, 'CTSDC', PRIORITY_FIELD) >= FIRST_PRE_EMPTIVE_PRIORITY ||
    fieldOf(command, 'CTXD', 1) >= PRE_EMPTIVE_DEMAND
  )
    return 'sets a pre-emptive or emergency priority';
  const dialled = dialStringOf(command);
  if (dialled === undefined) return undefined;
  if (/^[TP]?[>LS]/.test(dialled)) return 'dials a stored number, which may be an emergency number';
  const digits = dialled.replace(/;.*/, '').replace(/[^\d*#+]/g, '');
  // An ITSI ends with its SSI.
  const ssi = Number(digits.slice(-SSI_DIGITS));
  const number = emergencyNumberIn(digits, bench) ?? (isEmergencySsi(ssi, bench) ? ssi : undefined);
  return number === undefined ? undefined : `dials the emergency number ${number}`;
}
