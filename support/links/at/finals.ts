/** The final result codes of EN 300 392-5: table 6.2 for calls, and table 6.12 for +CME ERROR. */

/** Results that say a call did not come about, or has ended. V.250 spells "NO DIALTONE", and adds "NO ANSWER". */
const CALL_FAILURES: Record<string, string> = {
  BUSY: 'the called party is engaged',
  'NO CARRIER': 'no connection: the radio is out of coverage, or the call was cleared',
  'NO DIAL TONE': 'the radio is out of service',
  'NO DIALTONE': 'the radio is out of service',
  'NO ANSWER': 'the called party did not answer',
};

const CME_ERRORS: Record<number, string> = {
  0: 'the radio failed to send',
  1: 'no reliable connection over the PEI',
  2: 'the PEI link is in use',
  3: 'not allowed',
  4: 'not supported',
  5: 'the radio needs its PIN',
  10: 'no SIM',
  11: 'the SIM needs its PIN',
  12: 'the SIM is blocked, and needs its PUK',
  13: 'SIM failure',
  14: 'SIM busy',
  15: 'wrong SIM',
  16: 'wrong PIN',
  17: 'the SIM needs its second PIN',
  18: 'the second PIN of the SIM is blocked',
  20: 'memory full',
  21: 'invalid index',
  22: 'not found',
  23: 'memory failure',
  24: 'text too long',
  25: 'invalid characters in the text',
  26: 'dial string too long',
  27: 'invalid dial string',
  28: 'response pre-empted',
  30: 'no network',
  31: 'network time-out',
  32: 'user data cannot be decoded',
  33: 'wrong parameter type',
  34: 'parameter out of range',
  35: 'syntax error',
  36: 'data without a command',
  37: 'time-out while waiting for data',
  38: 'protocol identifier already registered',
  39: 'registration table full',
  40: 'not available in direct mode',
  41: 'transmit inhibit',
  42: 'temporarily unavailable',
  43: 'not available in trunked mode',
  44: 'unknown parameter',
  100: 'cause unknown',
  330: 'service centre address unknown',
};

const cmeCode = (final: string): string | undefined => /^\+CME ERROR: *(\d+)$/.exec(final)?.[1];

/** Tests for some codes, or for their words, which a radio gives under AT+CMEE=2. */
function errorKind(codes: readonly number[], words: RegExp): (final?: string) => boolean {
  return (final = '') => final.startsWith('+CME') && (codes.includes(Number(cmeCode(final))) || words.test(final));
}

/** The radio wants a PIN or a sound SIM, and does nothing until it has one. */
export const isLocked = errorKind(
  [5, 10, 11, 12, 13, 15, 16, 17, 18],
  /\b(PIN|PUK|CHV)|password|SIM (not|fail|wrong)/i,
);
/** The radio broke off its answer to make way for an unsolicited result (clause 6.4.6.7). */
export const isPreEmpted = errorKind([28], /pre-?empted/i);
/** The same command may succeed in a moment. */
export const isTemporary = errorKind([14, 42], /SIM busy|temporarily/i);
/** The radio cannot reach the network, whatever the command says. */
export const isOffAir = errorKind([0, 30, 31, 40, 41], /MT failure|network|in DMO|inhibit/i);

const isUnknownCommand = errorKind([4, 35], /not supported$|syntax/i);

/** A plain ERROR gives no cause, and is taken to mean the commonest. */
export function isUnsupported(final?: string): boolean {
  return final === 'ERROR' || isUnknownCommand(final);
}

export function isError(final = ''): boolean {
  return /^(ERROR$|\+CM[ES] ERROR:)/.test(final);
}

export function isCallFailure(final = ''): boolean {
  return Object.hasOwn(CALL_FAILURES, final);
}

export function isConnect(final = ''): boolean {
  return /^CONNECT\b/.test(final);
}

export function isFinal(line: string): boolean {
  return line === 'OK' || isConnect(line) || isError(line) || isCallFailure(line);
}

/** The result, with its meaning unless it is in words already. */
export function explainFinal(final: string): string {
  const code = cmeCode(final);
  if (code !== undefined)
    return `${final} (${CME_ERRORS[Number(code)] ?? "not a standard code: see the radio's manual"})`;
  return isCallFailure(final) ? `${final} (${CALL_FAILURES[final]})` : final;
}

export function refusal({ command, final }: { command: string; final?: string }): string {
  if (final === undefined) return `the radio did not answer ${command}`;
  return `the radio answered ${command} with ${explainFinal(final)}`;
}
