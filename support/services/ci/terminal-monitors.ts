import type { Call, TrackedMessage } from '../../calls/call';
import type { Knowledge, Monitor, Outcome, Watched } from '../../judge/monitor';
import { type Address, carried, CLIR, complete, NOTIFICATION, showAddress } from '../../pdus';

/**
 * What passes between a terminal's air interface and its user (EN 300 392-12-1). A primitive may stem from a PDU that
 * was not seen, so none of these monitors minds gaps.
 */

/** An identity in words, the same whether it was given as an SSI or as a TSI. */
function inWords(party: unknown, number: unknown, { mni }: Knowledge): string {
  const tsi = complete(party as Address | undefined, mni);
  return number ? `the number ${number}` : tsi ? showAddress(tsi) : 'nobody';
}

interface Presentation {
  primitive: string;
  /** The parameter that names a TETRA user. */
  key: string;
  /** What this message gives the terminal to present, if it is of the kind. */
  sent(message: TrackedMessage): { party: unknown; number: unknown } | undefined;
}

/** A primitive names no call, so it may stand for any message of its kind that came before it. */
function watchPresentation({ primitive, key, sent }: Presentation): Monitor['watch'] {
  return (traffic, known) =>
    (traffic.primitives ?? [])
      .filter(({ name }) => name === primitive)
      .flatMap(({ parameters, after }): Outcome[] => {
        const before = traffic.messages.slice(0, after).filter(({ toNetwork }) => !toNetwork);
        const candidates = before.flatMap((message) => (sent(message) ? [{ message, ...sent(message) }] : []));
        const isUnclear = ({ error, fields }: TrackedMessage): boolean =>
          error !== undefined || carried(fields).some(({ pdu }) => /^(RAW|OTHER) SS PDU/.test(pdu));
        const latest = candidates.at(-1);
        if (!latest || before.some(isUnclear)) return [];
        const party = parameters[key] ?? parameters.gatewayIdentity;
        const actual = inWords(party, parameters.externalSubscriberNumber, known);
        // A terminal may keep to itself what comes marked as restricted.
        const mayHide = (one: typeof latest): boolean =>
          one.message.fields.notificationIndicator === NOTIFICATION.restricted;
        const fitting = candidates.findLast(
          (one) => inWords(one.party, one.number, known) === actual || (actual === 'nobody' && mayHide(one)),
        );
        if (fitting) return [{ held: fitting.message }];
        const expected = inWords(latest.party, latest.number, known);
        const seen = `the network sent ${expected}, and ${primitive} shows ${actual}`;
        const difference = { pdu: primitive, element: 'Identity', expected, actual };
        return [{ evidence: latest.message, seen, allowed: `${primitive} with ${expected}`, difference }];
      });
}

const callerReachesUser: Monitor = {
  id: 'user-is-shown-the-caller-sent',
  title: 'A terminal shows its user the caller that the network sent',
  exercisedBy: 'a call to a terminal whose PEI is watched',
  requirement: 'CI-4.1.1.3-1',
  statement: 'clip',
  role: 'terminal',
  pics: ['clip'],
  mindsGaps: false,
  watch: watchPresentation({
    primitive: 'TNSS-CLIP-INFORM1 indication',
    key: 'callingLineIdentity',
    sent: ({ fields }) =>
      fields.pdu === 'D-SETUP' ? { party: fields.callingParty, number: fields.externalSubscriberNumber } : undefined,
  }),
};

const connectedReachesUser: Monitor = {
  id: 'user-is-shown-the-connected-user-sent',
  title: 'A terminal shows its user the connected user that the network sent',
  exercisedBy: 'INFORM4 to a terminal whose PEI is watched',
  requirement: 'CI-5.1.1.3-1',
  statement: 'colp',
  role: 'terminal',
  pics: ['colp'],
  mindsGaps: false,
  watch: watchPresentation({
    primitive: 'TNSS-COLP-INFORM4 indication',
    key: 'connectedLineIdentity',
    sent({ fields }) {
      const inform4 = carried(fields).find((ssPdu) => ssPdu.pdu === 'CI INFORM4 COLP PRESENTATION');
      return inform4 && { party: inform4.connectedUser, number: inform4.externalSubscriberNumber };
    },
  }),
};

const CHOICES: Record<number, string> = { 0: 'Default', 1: 'a reserved value', 2: 'No restriction', 3: 'Restriction' };

/** Judged only where the requests and the U-SETUPs take turns, so that it is plain which belongs to which. */
function choiceIn({ calling }: Call, traffic: Watched): Outcome[] {
  if (!calling?.opening.coded || carried(calling.setUp).length > 0) return [];
  const setUps = traffic.calls.flatMap((call) =>
    call.calling ? [traffic.messages.indexOf(call.calling.opening)] : [],
  );
  const place = traffic.messages.indexOf(calling.opening);
  const previous = Math.max(-1, ...setUps.filter((one) => one < place));
  const since = (traffic.primitives ?? []).filter(({ after }) => after > previous && after <= place);
  const requests = since.filter(({ name }) => name === 'TNCC-SETUP request' || name.startsWith('PEI-'));
  const [request] = requests;
  if (requests.length !== 1 || request?.name !== 'TNCC-SETUP request') return [];
  const choice = since.slice(0, since.indexOf(request)).findLast(({ name }) => name === 'TNSS-CLIR-INVOCATION request');
  const wanted = choice?.parameters.clirInvocation;
  if (wanted !== CLIR.allowed && wanted !== CLIR.restricted) return [];
  if (calling.setUp.clirControl === wanted) return [{ held: calling.opening }];
  const [expected = '', actual = ''] = [CHOICES[wanted], CHOICES[Number(calling.setUp.clirControl)]];
  const difference = { pdu: 'U-SETUP', element: 'CLIR control', expected, actual };
  const seen = `the user chose "${expected}", and U-SETUP has "${actual}" in CLIR control`;
  return [{ evidence: calling.opening, seen, allowed: `U-SETUP with "${expected}"`, difference }];
}

const choiceReachesAir: Monitor = {
  id: 'clir-choice-is-sent',
  title: "A terminal's U-SETUP holds its user's CLIR choice",
  exercisedBy: 'a call with a CLIR choice from a terminal whose PEI is watched',
  requirement: 'CI-4.1.3.2.1-1',
  statement: 'clir',
  role: 'terminal',
  pics: ['clir.temporary'],
  mindsGaps: false,
  watch: (traffic) => traffic.calls.flatMap((call) => choiceIn(call, traffic)),
};

export const terminalMonitors = [callerReachesUser, connectedReachesUser, choiceReachesAir];
