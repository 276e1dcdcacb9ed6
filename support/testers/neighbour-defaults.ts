import type { Pdu, Values } from '../codec';
import { BASIC_SERVICE, CAUSE, GRANT, GROUP_ATTACHMENT, isiic, PRESENTATION } from '../pdus';
import type { NeighbourCall } from './neighbour-call';

/** What a neighbour's PDU holds where a step does not say. */

/** The parties must be given, and the rest of these are absent unless they are. */
const HAS_NO_DEFAULT = /Party$|Group$|^lastForwardingMni$|^fleet/;
const SWMI_TYPE = { originating: 0, participating: 1 };

function ofGroupCall(name: string, mni: number, call: NeighbourCall | undefined): Values {
  return {
    originatingMni: mni,
    controllingMni: mni,
    basicServiceInformation: BASIC_SERVICE.groupSpeech,
    groupAttachmentIndicator: GROUP_ATTACHMENT.attached,
    externalGroupMembers: [],
    criticalUsers: [],
    // The longest times that can be announced: 15 s and 30 s.
    setupResponseTimeOut: 15,
    callResourceTime: 6,
    swmiType: call?.originates ? SWMI_TYPE.originating : SWMI_TYPE.participating,
    callOwnerRequest: Number(call?.ownsCall === true),
    ...call?.known,
    ...(name === 'ISI-CONNECT' && { callingParty: undefined }),
  };
}

/** The set-up's presentation indicator and external number are the caller's, so no answer repeats them. */
function ofIndividualCall(mni: number, call: NeighbourCall | undefined): Values {
  const { hookMethodSelection = 1, simplexDuplexSelection = 0, securityLevel = 0, connectedParty } = call?.known ?? {};
  return {
    originatingMni: mni,
    terminatingMni: mni,
    basicServiceInformation: BASIC_SERVICE.speech,
    calledExternalNumber: '',
    presentationIndicator: PRESENTATION.allowed,
    hookMethodSelection,
    simplexDuplexSelection,
    securityLevel,
    connectedParty,
    transmissionGrant: GRANT.another,
  };
}

/** For the mandatory elements only. `call` is the one that the PDU goes on, if it begins none. */
export function defaultsOf({ name, body }: Pdu, mni: number, call: NeighbourCall | undefined): Values {
  const values: Values = {
    externalSubscriberNumber: '',
    transmissionGrant: GRANT.granted,
    disconnectCause: CAUSE.userRequested,
    ...(isiic.members.has(name) ? ofIndividualCall(mni, call) : ofGroupCall(name, mni, call)),
  };
  return Object.fromEntries(
    Object.keys(body.type1).map((key) => [key, values[key] ?? (HAS_NO_DEFAULT.test(key) ? undefined : 0)]),
  );
}
