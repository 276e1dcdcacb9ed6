import type { Leg } from '../calls/call';
import { type Fields, setsUp } from '../calls/message';
import type { Pdu, Values } from '../codec';
import { BASIC_SERVICE, CAUSE, GRANT } from '../pdus';

/** What a neighbour's next ANF-ISIGC PDU holds, given its leg of a group call. */

const controls = ({ setUp, opening }: Leg): boolean => (setUp.pdu === 'ISI-SETUP INITIATE') === opening.toNetwork;

/** What the set-up PDUs have said of the call is the default for the PDUs after them. */
function knownOf(leg: Leg): Values {
  const setUps = leg.messages.filter(({ fields, coded }) => coded && setsUp(fields.pdu));
  return Object.fromEntries(
    setUps.flatMap(({ fields }) => {
      const { pdu, calledParty, notificationIndicator, proprietary, speechServicesSupported, ...rest } = fields;
      const originates = pdu === 'ISI-ORIGINATING SETUP' && !controls(leg);
      return Object.entries({
        ...rest,
        ...(calledParty !== undefined && { connectedParty: calledParty }),
        ...(originates && { owner: 1, swmiType: 0 }),
      });
    }),
  );
}

export function groupCallDefaults({ name, body }: Pdu, mni: number, leg: Leg | undefined): Values {
  return {
    ...Object.fromEntries(Object.keys(body.type1).map((key) => [key, /Party$|Group$/.test(key) ? undefined : 0])),
    originatingMni: mni,
    controllingMni: mni,
    basicServiceInformation: BASIC_SERVICE.groupSpeech,
    groupAttachmentIndicator: 1,
    externalSubscriberNumber: '',
    externalGroupMembers: [],
    criticalUsers: [],
    setupResponseTimeOut: 15,
    callResourceTime: 6,
    swmiType: 1,
    transmissionGrant: GRANT.granted,
    disconnectCause: CAUSE.userRequested,
    ...(leg && knownOf(leg)),
    ...(name === 'ISI-CONNECT' && { callingParty: undefined }),
  };
}

/** The PDU with which any peer would answer this one by itself. */
export function answerTo({ pdu, callOwnerRequest, disconnectCause }: Fields): Fields | undefined {
  if (pdu !== 'ISI-DISCONNECT') return undefined;
  return { pdu: 'ISI-RELEASE', disconnectType: Number(!callOwnerRequest), disconnectCause };
}

/** The PDU with which the neighbour leaves the call. */
export function leaving(leg: Leg): Fields {
  const disconnectCause = CAUSE.userRequested;
  return controls(leg)
    ? { pdu: 'ISI-RELEASE', disconnectType: 0, disconnectCause }
    : { pdu: 'ISI-DISCONNECT', callOwnerRequest: Number(knownOf(leg).owner ?? 0), disconnectCause };
}
