/** Stops a case before it sends what could reach an emergency service. Everything that a tester sends passes here. */
import type { Bench } from '../bench/bench';
import { emergencyNumberIn, isEmergencySsi, PRE_EMPTIVE_DEMAND } from '../bench/emergency';
import { bytesToBits, CodecError, type CodecOptions, decode, type Family, type Leaf } from '../codec';
import { StepError } from '../language/failure';
import { pdusOf } from '../links/isi/anf';
import { octetsOf, readTlv } from '../links/isi/ber';
import { tetraDestination } from '../links/isi/operations';
import { destinationOf } from '../links/isi/rose';
import type { Apdu, Invoke } from '../links/isi/types';
import { tryDecode } from '../links/monitor';
import { type Address, FIRST_PRE_EMPTIVE_PRIORITY, ss } from '../pdus';
import { UnableError } from '../sap/driver';

interface Setting {
  bench: Bench;
  codec: CodecOptions;
}

/** The parameters of a primitive, or the elements of a PDU, that the guard looks at. */
interface Request {
  pdu?: string;
  callPriority?: number;
  accessPriority?: number;
  calledParty?: Address;
  externalSubscriberNumber?: string;
  bits?: string;
}

const EMERGENCY_ACCESS = 2;
/** The letters stand for the values that the air interface reserves. */
const NOT_A_DIGIT = /[^0-9*#+A-F]/;

function refuse(what: string): never {
  throw new UnableError(`the case ${what}, and the bench file does not set allowEmergency`);
}

function checkPriority(isPreEmptive: boolean): void {
  if (isPreEmptive) refuse('needs a pre-emptive or emergency priority');
}

function checkNumber(bench: Bench, digits: string): void {
  const number = emergencyNumberIn(digits, bench);
  if (number) refuse(`dials ${digits === number ? '' : `${digits}, which may reach `}the emergency number ${number}`);
}

/** An SSI is no desk's where the harness is the network, or where the SwMI's bench file lists it as a subscriber. */
function checkCalled(bench: Bench, ssi: number): void {
  const playsNetwork = bench.role === 'terminal' && bench.air !== undefined;
  const isListed = (): boolean => Object.values(bench.subscribers).some((list) => list.some((one) => one.ssi === ssi));
  if (!isEmergencySsi(ssi, bench)) return;
  if (isEmergencySsi(ssi, bench, !playsNetwork && !(bench.role === 'swmi' && isListed())))
    refuse(`calls the SSI ${ssi}, which is an emergency number`);
}

function checkLeaf(bench: Bench, { pdu, key, name, bits, meaning = '' }: Leaf): void {
  const value = parseInt(bits, 2);
  if (key === 'callPriority') checkPriority(value >= FIRST_PRE_EMPTIVE_PRIORITY);
  if (key === 'txDemandPriority') checkPriority(value >= PRE_EMPTIVE_DEMAND);
  if (key === 'calledParty' && /(SSI|short number address)$/.test(name)) checkCalled(bench, value);
  const isCalledNumber = key === 'calledExternalNumber' || (key === 'externalSubscriberNumber' && pdu === 'U-SETUP');
  if (isCalledNumber && bits.length === meaning.length * 4) checkNumber(bench, meaning);
}

/** Reads the bits as the IUT will, so that raw SS PDUs count, and a PDU that is broken further on. */
export function guardBits({ bench, codec }: Setting, pdus: Family, bits: string, padded = false): void {
  if (bench.allowEmergency) return;
  // A lenient reading gets past an SS PDU that is broken, and a strict one into it.
  for (const lenient of [false, true]) {
    const read = tryDecode(() =>
      decode(pdus, bits, { edition: codec.edition, codings: codec.codings, lenient }, padded),
    );
    for (const leaf of read.layout) checkLeaf(bench, leaf);
    if (!(read instanceof CodecError)) return;
  }
}

function invokeIn(bytes: Buffer): Pick<Invoke, 'destination' | 'message'> | undefined {
  const destination = destinationOf(bytes);
  if (destination === undefined) return undefined;
  const message = readTlv(bytes, 0).children.find((member) => tetraDestination(member) !== undefined)?.children[2];
  return message && { destination, message: octetsOf(message) };
}

/** A SwMI may take an invoke under any operation value, and on either kind of connection. */
export function guardApdu(setting: Setting, apdu: Apdu): void {
  if (setting.bench.allowEmergency) return;
  const invoke = apdu.kind === 'other' ? invokeIn(apdu.bytes) : apdu.kind === 'invoke' ? apdu : undefined;
  if (!invoke) return;
  for (const pdus of new Set([pdusOf(invoke.destination, 'call'), pdusOf(invoke.destination, 'independent')]))
    if (pdus) guardBits(setting, pdus, bytesToBits(invoke.message), true);
}

/** No codec stands between a primitive and a driver, which may write its digits on a line or show them to a person. */
export function guardRequest(setting: Setting, request: Request): void {
  const { bench } = setting;
  const { pdu, callPriority = 0, accessPriority, calledParty, externalSubscriberNumber: number = '', bits } = request;
  if (NOT_A_DIGIT.test(number))
    throw new StepError(`the number ${JSON.stringify(number)} cannot be dialled: it may hold only digits, *, # and +`);
  if (bench.allowEmergency) return;
  checkPriority(callPriority >= FIRST_PRE_EMPTIVE_PRIORITY || accessPriority === EMERGENCY_ACCESS);
  const called = calledParty?.ssi ?? calledParty?.sna;
  if (called !== undefined) checkCalled(bench, called);
  if (calledParty) checkNumber(bench, number);
  if (pdu === undefined && bits !== undefined) guardBits(setting, ss as Family, bits);
}
