import { type Body, type Cursor, type Element, labelled, named, pdu, trailing, type3, uint, when } from '../../codec';
import { address, clirControl, externalNumber, service, SS_TYPE } from '../../pdus';
import { ciCodings } from './codings';

/** EN 300 392-12-1. The PDU type values are those of table 24. */
const ciPdu = service('CI', SS_TYPE.CI);

/** Tables A.1 to A.5. */
const numberParameters = {
  type1: {
    numberingPlanIdentifier: named(4, ['Unknown', 'TETRA', 'E.164', 'X.121']),
    typeOfNumber: named(4, ['Unknown', 'Local', 'National', 'International', 'TETRA']),
    screeningIndicator: named(4, [
      'None',
      'Network provided',
      'User provided, verified and passed',
      'User provided, not screened',
      'Number not available due to interworking',
    ]),
  },
  shape(declared: Body, cursor: Cursor): Body {
    const { identifiers } = cursor.coding(ciCodings.numberParameters);
    if (!identifiers) return declared;
    const tagged = Object.entries(declared.type1).map(([key, element], i) => [
      key,
      type3(identifiers[i] ?? 0, element),
    ]);
    return { ...declared, type1: {}, type3: Object.fromEntries(tagged) };
  },
};

export const ciPdus = [
  ciPdu('EXTERNAL NUMBER PARAMETERS CLIP', 5, numberParameters),
  /** Table 5. */
  ciPdu('INFORM2 CLIR OVERRIDE', 6),
  /** Table 6. */
  ciPdu('INFORM3 CLIR OVERRIDE', 7),
  /** Table 15. */
  ciPdu('INFORM4 COLP PRESENTATION', 8, {
    type2: { connectedUser: address, externalSubscriberNumber: externalNumber },
  }),
  ciPdu('EXTERNAL NUMBER PARAMETERS COLP', 9, numberParameters),
  /** Table 17. */
  ciPdu('INFORM5 COLR OVERRIDE', 10),
  /** Table 18. */
  ciPdu('INFORM6 COLR OVERRIDE', 11),
  /** Tables 16 and 19. */
  ciPdu('INVOKE COLR', 12, { type1: { colrRequested: labelled('SS-COLR requested by connected user', clirControl) } }),
] as const;

// The migration profiles are elements of ANF-ISIMM PDUs, so they have no O-bit.
// The text promises an SS type for each of the four services but gives no values: any is accepted.
const ssType = uint(6);
const overridePrivilege = trailing('overridePrivilege', named(1, ['No override', 'Override']));
const modeOf = (cursor: Cursor): Element<number> =>
  named(cursor.coding(ciCodings.profileModeWidth), ['Permanent', 'Temporary']);
const mode: Element<number> = {
  label: 'Permanent/temporary mode',
  read: (reader, name, scope) => modeOf(reader).read(reader, name, scope),
  write: (writer, value, name, scope) => modeOf(writer).write(writer, value, name, scope),
};
const defaultValue = named(1, ['Restricted', 'Non-restricted']);

const clip = {
  type1: { ssType, provided: named(1, ['Provided', 'Non-provided']), overridePrivilege },
  ending: 'none',
} as const;
const colp = {
  type1: { ssType, provided: named(1, ['Non-provided', 'Provided']), overridePrivilege },
  ending: 'none',
} as const;
const restriction = { type1: { ssType, mode, defaultValue }, ending: 'none' } as const;

/** Tables 8 to 11 and 20 to 23. */
export const ciProfiles = [
  pdu('CLIP PROFILE', [], clip),
  pdu('CLIP PROFILE RESPONSE', [], clip),
  pdu('CLIR PROFILE', [], {
    type1: { ssType, mode, defaultValue: when((scope) => scope.mode === 1, defaultValue) },
    ending: 'none',
  }),
  pdu('CLIR PROFILE RESPONSE', [], restriction),
  pdu('COLP PROFILE', [], colp),
  pdu('COLP PROFILE RESPONSE', [], colp),
  pdu('COLR PROFILE', [], restriction),
  pdu('COLR PROFILE RESPONSE', [], restriction),
] as const;
