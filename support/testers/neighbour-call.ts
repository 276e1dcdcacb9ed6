import type { Message, Pdu, Values } from '../codec';
import type { Pss1Connection } from '../links/isi/endpoint';
import { BASIC_SERVICE, CAUSE, GRANT } from '../pdus';

const SETS_UP = /SETUP( INITIATE)?$/;

/** The group call that a neighbour is in, as far as its next ANF-ISIGC PDU depends on it. */
export class NeighbourCall {
  /** Undefined until a set-up PDU has opened one. */
  connection: Pss1Connection | undefined;
  /** There has been a call in this case. */
  begun = false;
  private controlling = false;
  private known: Values = {};

  constructor(private readonly mni: number) {}

  private get ongoing(): boolean {
    return this.connection !== undefined && this.connection.state !== 'released';
  }

  /** Notes a PDU that the neighbour sends, and tells whether it starts a call. */
  sending(value: Message & Values): boolean {
    const starts = SETS_UP.test(value.pdu) && !this.ongoing;
    if (starts) this.begin(undefined, value.pdu === 'ISI-SETUP INITIATE');
    this.learn(value);
    return starts;
  }

  /** Notes a PDU from the IUT, and returns the one with which any peer would answer it by itself. */
  received(value: Message & Values, connection: Pss1Connection | undefined): (Message & Values) | undefined {
    if (connection && this.connection !== connection) this.begin(connection, value.pdu === 'ISI-ORIGINATING SETUP');
    this.learn(value);
    if (value.pdu !== 'ISI-DISCONNECT') return undefined;
    return {
      pdu: 'ISI-RELEASE',
      disconnectType: Number(!value.callOwnerRequest),
      disconnectCause: value.disconnectCause,
    };
  }

  /** The PDU with which the neighbour leaves the call. */
  get leaving(): Message & Values {
    const disconnectCause = CAUSE.userRequested;
    return this.controlling
      ? { pdu: 'ISI-RELEASE', disconnectType: 0, disconnectCause }
      : { pdu: 'ISI-DISCONNECT', callOwnerRequest: Number(this.known.owner ?? 0), disconnectCause };
  }

  defaults({ name, body }: Pdu): Values {
    return {
      ...Object.fromEntries(Object.keys(body.type1).map((key) => [key, /Party$|Group$/.test(key) ? undefined : 0])),
      originatingMni: this.mni,
      controllingMni: this.mni,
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
      ...(this.ongoing && this.known),
      ...(name === 'ISI-CONNECT' && { callingParty: undefined }),
    };
  }

  private begin(connection: Pss1Connection | undefined, controlling: boolean): void {
    this.begun = true;
    this.connection = connection;
    this.controlling = controlling;
    this.known = {};
  }

  /** What a set-up PDU says of the call is the default for the PDUs after it. */
  private learn(value: Message & Values): void {
    if (!SETS_UP.test(value.pdu)) return;
    const { pdu, calledParty, notificationIndicator, proprietary, speechServicesSupported, ...rest } = value;
    const owner = pdu === 'ISI-ORIGINATING SETUP' && !this.controlling ? { owner: 1, swmiType: 0 } : {};
    Object.assign(this.known, rest, calledParty && { connectedParty: calledParty }, owner);
  }
}
