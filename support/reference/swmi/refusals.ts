import type { CodecOptions } from '../../codec';
import { errorName, errorValues, INVOKE_PROBLEM, type IsiError } from '../../links/isi/anf';
import type { Apdu, Reject, ReturnError } from '../../links/isi/types';
import { actionNotSupported, type SsPdu, typesOf } from '../../pdus';
import type { Repertoire } from '../repertoire';
import type { Change, Field, Rig, Wire } from '../rig';

/** A negative answer to an invoke. `clearing` puts it in the message that clears the connection. */
export type Refusal = { clearing?: boolean } & (
  | { pdu: 'ReturnError'; error: IsiError | number; unsupported?: ReturnError['unsupported'] }
  | ({ pdu: 'Reject' } & Pick<Reject, 'problemType' | 'problem'>)
);

export const UNRECOGNIZED: Refusal = {
  pdu: 'Reject',
  problemType: 'invoke',
  problem: INVOKE_PROBLEM.unrecognizedOperation,
};
export const MISTYPED: Refusal = { pdu: 'Reject', problemType: 'invoke', problem: INVOKE_PROBLEM.mistypedArgument };

/** Case c) of EN 300 392-9 clause 11.1. */
export function isUnrecognized(refusal: Refusal | undefined): boolean {
  return (
    refusal?.pdu === 'Reject' &&
    refusal.problemType === 'invoke' &&
    refusal.problem === INVOKE_PROBLEM.unrecognizedOperation
  );
}

/** Cases d) are worth another try (clause 11.1.4). */
export function isRetriable(refusal: Refusal): boolean {
  if (refusal.pdu === 'Reject') return !isUnrecognized(refusal);
  return ['incompleteTetraPdu', 'invalidInfoElement', 'unspecified'].includes(String(refusal.error));
}

/** Case d.2). */
export function invalidElement({ latitude }: Rig): Refusal {
  return { pdu: 'ReturnError', error: latitude.pick('invalidInfoElement', 'unspecified') };
}

/** A defect outside the SS PDUs may count as case d.2) or as case d.3). */
export function invalidMessage(rig: Rig): Refusal {
  return rig.latitude.pick(invalidElement(rig), MISTYPED);
}

/** Case b). */
export function notSupported(ssPdus: SsPdu[], repertoire: Repertoire, rig: Rig): Refusal | undefined {
  const earning = (pdu: SsPdu['pdu']): ReturnType<typeof typesOf>[] =>
    ssPdus.filter((one) => repertoire.rejectionOf(one)?.pdu === pdu).map((one) => typesOf(one, rig.codec));
  const services = [...new Set(earning('SS NOT SUPPORTED').map(({ ssType }) => ssType))];
  const actions = earning('ACTION NOT SUPPORTED');
  if (services.length + actions.length === 0) return undefined;
  return { pdu: 'ReturnError', error: 'requestNotSupported', unsupported: { services, actions } };
}

/** Clause 11.2.2: what a terminal is told when its SS PDUs got no further than the ISI. */
export function rejectsFor(ssPdus: SsPdu[], refusal: Refusal | undefined, codec: CodecOptions): SsPdu[] {
  return ssPdus.flatMap((ssPdu): SsPdu[] => {
    const { ssType, pduType } = typesOf(ssPdu, codec);
    if (isUnrecognized(refusal)) return [{ pdu: 'SS NOT SUPPORTED', ssType }];
    if (refusal?.pdu !== 'ReturnError' || !refusal.unsupported) return [{ pdu: 'ISI PROBLEM', ssType }];
    if (refusal.unsupported.services.includes(ssType)) return [{ pdu: 'SS NOT SUPPORTED', ssType }];
    return refusal.unsupported.actions.some((one) => one.ssType === ssType && one.pduType === pduType)
      ? [actionNotSupported(ssType, pduType, codec)]
      : [];
  });
}

export function refusalOf(apdu: ReturnError | Reject, codec: CodecOptions): Refusal {
  return apdu.kind === 'error'
    ? { pdu: 'ReturnError', error: errorName(apdu.error, codec), unsupported: apdu.unsupported }
    : { pdu: 'Reject', problemType: apdu.problemType, problem: apdu.problem };
}

export function refusalApdu(refusal: Refusal, invokeId: number | undefined, codec: CodecOptions): ReturnError | Reject {
  if (refusal.pdu === 'Reject')
    return { kind: 'reject', invokeId, problemType: refusal.problemType, problem: refusal.problem };
  const error = typeof refusal.error === 'number' ? refusal.error : (errorValues(codec)[refusal.error] ?? 0);
  return { kind: 'error', invokeId: invokeId ?? 0, error, unsupported: refusal.unsupported };
}

/** Three bits hold every error of tetraIsiMessage. */
function errorField(apdu: ReturnError, codec: CodecOptions): Field<Apdu> {
  return {
    width: 3,
    sent: apdu.error,
    changed: apdu.error ^ 1,
    nameOf: (error) => String(errorName(error, codec)),
    payloadWith: (error) => ({ ...apdu, error }),
  };
}

export function refusalWire(apdu: ReturnError | Reject, codec: CodecOptions): Wire<Apdu> {
  const pdu = apdu.kind === 'error' ? 'ReturnError' : 'Reject';
  const change = (element: string, fields: object): Change<Apdu> => ({
    pdu,
    element,
    payload: { ...apdu, ...fields },
  });
  const { services = [], actions = [] } = (apdu.kind === 'error' && apdu.unsupported) || {};
  return {
    names: [pdu],
    payload: apdu,
    cut: () => ({ kind: 'other', bytes: Buffer.from([apdu.kind === 'error' ? 0xa3 : 0xa4, 0]) }),
    changes: () => [
      ...(apdu.invokeId === undefined ? [] : [change('Invoke id', { invokeId: apdu.invokeId + 1000 })]),
      apdu.kind === 'error'
        ? { ...change('Error', { error: apdu.error ^ 1 }), field: errorField(apdu, codec) }
        : change('Problem', { problem: apdu.problem ^ 1 }),
      ...(services.length > 0
        ? [change('Unsupported services', { unsupported: { actions, services: services.map((type) => type ^ 1) } })]
        : []),
      ...(actions.length > 0
        ? [
            change('Unsupported actions', {
              unsupported: { services, actions: actions.map((one) => ({ ...one, pduType: one.pduType ^ 1 })) },
            }),
          ]
        : []),
    ],
  };
}
