import {
  type AllOptional,
  type Body,
  type Coding,
  codingValue,
  type Conditional,
  type Cursor,
  type Declaration,
  type Declared,
  type Element,
  type Elements,
  group,
  labelled,
  named,
  type None,
  parseWord,
  type Pdu,
  repeated,
  symbolic,
  uint,
  type Values,
  when,
} from '../../codec';
import {
  type Address,
  address,
  areaSelection,
  basicServiceInformation,
  callIdentifier,
  callPriority,
  CLIR,
  clirControl,
  service,
  showAddress,
  SS_TYPE,
  type Tsi,
  tsi,
} from '../../pdus';
import {
  CCBS_CLIR,
  CCBS_LIST_FORMATS,
  CCBS_MAINTAINED,
  type CCBS_PDUS,
  CCBS_RESULTS,
  CCBS_RETAIN,
  type CcbsPart,
} from './names';
import { cancellationCause, ccbsRejectCause, failureCause } from './causes';
import { ccbsCodings } from './codings';

type CcbsName = (typeof CCBS_PDUS)[number];

/** The type of a PDU that the bench's table leaves out. No bits match it. */
const NO_TYPE = -1;

/** EN 300 392-12-13. Every PDU type value is an unconfirmed coding. */
function ccbsPdu<N extends CcbsName, A extends Elements = None, B extends Elements = None>(
  name: N,
  declaration: Declaration<A, B, None>,
): Pdu<Declared<`CCBS ${N}`, A, B, None>> {
  const typeOf = (cursor: Cursor): number => cursor.coding(ccbsCodings.pduTypes)[name] ?? NO_TYPE;
  return service('CCBS', SS_TYPE.CCBS)(name, typeOf, {
    ...declaration,
    shape(declared, cursor) {
      if (typeOf(cursor) === NO_TYPE)
        cursor.fail('PDU type', `the coding ${ccbsCodings.pduTypes.id} has no value for it`);
      return declaration.shape?.(declared, cursor) ?? declared;
    },
  });
}

/** Clause 4.3. */
export const CCBSI = { dummy: 0, most: 5, last: 6, all: 7 } as const;
export const ccbsi = named(3, ['Dummy', '1', '2', '3', '4', '5', 'Last', 'All']);

export const ccbsResult = symbolic(1, CCBS_RESULTS, ccbsCodings.results);
export const listRequest = symbolic(2, CCBS_LIST_FORMATS, ccbsCodings.listFormats);
export const requestMaintained = symbolic(1, CCBS_MAINTAINED, ccbsCodings.maintained);

const CLIR_CONTROLS = { Default: CLIR.default, 'No restriction': CLIR.allowed, Restriction: CLIR.restricted };
const RESERVED_CLIR = 1;
const codedClir = symbolic(2, CCBS_CLIR, ccbsCodings.clirInvoked);

/** Table 15. Its value is the CLIR control of the call, whichever bits the coding gives to that. */
const clirInvoked: Element<number> = {
  ...labelled('SS-CLIR/COLR invoked', clirControl),
  read(reader, name, scope) {
    const meaning = codedClir.read(reader, name, scope);
    return typeof meaning === 'string' ? CLIR_CONTROLS[meaning] : RESERVED_CLIR;
  },
  write(writer, value, name, scope) {
    const known = writer.coding(ccbsCodings.clirInvoked);
    const meaning = CCBS_CLIR.find((one) => CLIR_CONTROLS[one] === value);
    // Clause 4.3 tells only "invoked" from "not invoked", so a coding may have one value for the other two choices.
    codedClir.write(writer, meaning && known[meaning] === undefined ? 'Default' : (meaning ?? value), name, scope);
  },
};

const retainCapability = symbolic(2, CCBS_RETAIN, ccbsCodings.retain);
const rejectCause = when((scope) => scope.result === 'Unsuccessful', ccbsRejectCause);
const tetraCall = labelled('TETRA call identifier', callIdentifier);
const parties = { ccbsi, callingParty: tsi, calledParty: tsi };

/** One row of a detailed list (table 24 note 6). A feature writes "1 for B". */
export const listEntry: Element<{ ccbsi: number; calledParty: Tsi }> = {
  ...group({ ccbsi, calledParty: tsi }),
  parse(text, glossary) {
    const [identifier = '', party = ''] = text.split(' for ');
    return { ccbsi: parseWord(ccbsi, identifier, glossary), calledParty: parseWord(tsi, party, glossary) };
  },
  show: (entry) => `${entry.ccbsi} for ${showAddress(entry.calledParty)}`,
};

function basicServiceByCoding(declared: Body, cursor: Cursor): Body {
  if (cursor.coding(ccbsCodings.basicService) === 1) return declared;
  const { basicServiceInformation: _, ...type1 } = declared.type1;
  return { ...declared, type1, type2: { basicServiceInformation, ...declared.type2 } };
}

/** The bits of a reject cause in a PDU that refuses nothing. They are kept only if they are not 0. */
const unusedRejectCause: Conditional<number> = {
  optional: true,
  read: (reader, name, { result }) =>
    (result === 'Unsuccessful' ? undefined : reader.uint(name, 5) || undefined) as number,
  write(writer, value, name, { result }) {
    if (result !== 'Unsuccessful') writer.uint(name, 5, value ?? 0);
  },
};

const plainParts = {
  ...parties,
  callIdentifier: tetraCall,
  result: labelled('CCBS request result', ccbsResult),
  rejectCause,
  areaSelection,
  callPriority,
  clirControl,
  basicServiceInformation,
};

/** The elements, by key, that a coding's list of parts stands for. */
export function elementsOf(layout: readonly CcbsPart[]): Elements {
  const elements = layout.map((part): Elements => {
    if (part === 'fixedRejectCause') return { rejectCause, unusedRejectCause };
    return part === 'typedCalledParty' ? { calledParty: address } : { [part]: plainParts[part] };
  });
  return Object.assign({}, ...elements);
}

type MissingTable = AllOptional<Omit<typeof plainParts, 'calledParty'>> & { calledParty?: Address };

/** A PDU whose table is missing from the text at hand: a coding lists its elements. */
function missingTable<N extends CcbsName>(
  name: N,
  layout: Coding<CcbsPart[]>,
): Pdu<{ pdu: `CCBS ${N}` } & MissingTable> {
  const calledParty: Element<Address> = {
    ...address,
    parse(text, glossary) {
      const typed = codingValue(layout, glossary.options).includes('typedCalledParty');
      return typed ? parseWord(address, text, glossary) : parseWord(tsi, text, glossary);
    },
  };
  return ccbsPdu(name, {
    type1: { ...plainParts, calledParty, unusedRejectCause },
    shape: (declared, cursor) => ({ ...declared, type1: elementsOf(cursor.coding(layout)) }),
  }) as never;
}

const successful = (scope: Values): boolean => scope.result === 'Successful';
const format = (name: (typeof CCBS_LIST_FORMATS)[number]) => (scope: Values) => scope.listRequest === name;
const listLength = (scope: Values): number => Number(scope.listLength);

export const ccbsPdus = [
  /** Table 14. */
  ccbsPdu('CALL-INFORMATION-RELEASE', { type1: { callIdentifier: tetraCall } }),
  /** Table 15. */
  ccbsPdu('CALL-INFORMATION-RETENTION', {
    type1: {
      callIdentifier: tetraCall,
      areaSelection,
      callPriority,
      clirControl: clirInvoked,
      basicServiceInformation,
      calledParty: tsi,
    },
    shape: basicServiceByCoding,
  }),
  /** Table 16. */
  ccbsPdu('CANCEL', { type1: { ccbsi } }),
  /** Table 17. */
  ccbsPdu('CANCEL ACK', { type1: { ccbsi, result: labelled('Cancellation result', ccbsResult), rejectCause } }),
  /** Table 18. */
  ccbsPdu('CANCELLATION', { type1: { ...parties, cancellationCause } }),
  /** Table 19. */
  ccbsPdu('CANCELLED', { type1: { ccbsi, cancellationCause } }),
  /** Table 20. In a U-SETUP it makes the RECALL-ACCEPTED of table 28. */
  ccbsPdu('CCBSI', { type1: { ccbsi } }),
  /** Table 21. */
  ccbsPdu('FAILED', { type1: { ccbsi, failureCause, requestMaintained } }),
  /** Table 22. */
  ccbsPdu('FREE-NOTIFICATION', { type1: parties }),
  /** Table 23. */
  ccbsPdu('LIST', { type1: { listRequest } }),
  /** Table 24. */
  ccbsPdu('LIST ACK', {
    type1: {
      result: labelled('Accept/Reject', ccbsResult),
      rejectCause,
      listLength: when(successful, labelled('Length of CCBS list', uint(3))),
      listRequest: when(successful, listRequest),
      numberOfCcbsRequests: when(format('Number of requests'), uint(3)),
      ccbsi: when(format('List of CCBSI'), repeated(ccbsi, listLength)),
      detailedList: when(format('Detailed list'), repeated(listEntry, listLength)),
    },
  }),
  /** Table 25. */
  ccbsPdu('MONITOR', {
    type1: { ...parties, callPriority, basicServiceInformation, retainCapability },
    shape: basicServiceByCoding,
  }),
  /** Table 26. Retain capability is marked optional but is of type 1, so it is always there. */
  ccbsPdu('MONITOR ACK', {
    type1: {
      ...parties,
      result: labelled('Accept/Reject', ccbsResult),
      rejectCause,
      callPriority,
      basicServiceInformation,
      areaSelection,
      retainCapability,
    },
    shape: basicServiceByCoding,
  }),
  /** Table 27. */
  ccbsPdu('RECALL', { type1: { ccbsi } }),
  missingTable('REQUEST', ccbsCodings.request),
  missingTable('REQUEST ACK', ccbsCodings.requestAck),
  missingTable('USER-B-FREE', ccbsCodings.userBFree),
  /** These two are laid out as in XPro Ltd's PDU generators. */
  ccbsPdu('RESUME-COMPLETION', { type1: parties }),
  ccbsPdu('SUSPEND-COMPLETION', { type1: parties }),
] as const;
