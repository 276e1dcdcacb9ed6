/** The names of the CCBS PDUs, values and elements whose numbers are codings. */
export const CCBS_PDUS_OF_TEXT = [
  'CALL-INFORMATION-RELEASE',
  'CALL-INFORMATION-RETENTION',
  'CANCEL',
  'CANCEL ACK',
  'CANCELLATION',
  'CANCELLED',
  'CCBSI',
  'FAILED',
  'FREE-NOTIFICATION',
  'LIST',
  'LIST ACK',
  'MONITOR',
  'MONITOR ACK',
  'RECALL',
  'REQUEST',
  'REQUEST ACK',
  'USER-B-FREE',
] as const;
/** The text at hand names neither of the last two, and gives no procedure for them. */
export const CCBS_PDUS = [...CCBS_PDUS_OF_TEXT, 'RESUME-COMPLETION', 'SUSPEND-COMPLETION'] as const;

/** The causes of EN 300 392-12-13 clause 4.3, in its order, then the two more that it gives for a list request. */
export const CCBS_CAUSES = [
  'Already accepted',
  'Call failure reason not busy',
  'Failure to match',
  'Incompatible basic service',
  'Inter-working with a network that does not support SS-CCBS',
  'Invalid CCBSI reference',
  'Invalid PDU contents',
  'Lack of resources at terminating SwMI',
  'Lack of resources at User A MS',
  'Maximum number of invocations exceeded locally',
  'Maximum number of invocations exceeded remotely',
  'Network congestion',
  'No invoked SS-CCBS requests exist',
  'Not ready for call',
  'Other long term denial',
  'Other short term denial',
  'Rejected for any reason',
  'Signalling connection failed',
  'SS-CCBS not provided locally',
  'SS-CCBS not provided remotely',
  'Supplementary service interaction not allowed',
  'Unrecognized operation',
  'User A MS busy',
  'User B busy again',
  'User not subscribed to service',
  'Wrong TETRA call identifier',
  'Not an authorized user',
  'No outstanding CCBS request',
] as const;
export type CcbsCause = (typeof CCBS_CAUSES)[number];

export const CCBS_CANCELLATION_CAUSES = [
  'Unspecified',
  'Cancelled by user',
  'Service duration timer expired',
  'Recall timer expired',
  'User B outside the selected area',
  'Normal clearing',
  'Incompatible class of service',
  'Inter-working',
  'Basic call failed',
] as const;
export type CancellationCause = (typeof CCBS_CANCELLATION_CAUSES)[number];

export const CCBS_RESULTS = ['Unsuccessful', 'Successful'] as const;
export const CCBS_LIST_FORMATS = ['Number of requests', 'List of CCBSI', 'Detailed list'] as const;
export const CCBS_MAINTAINED = ['Not maintained', 'Maintained'] as const;
export const CCBS_RETAIN = ['Do not retain', 'Retain'] as const;
export const CCBS_CLIR = ['Default', 'No restriction', 'Restriction'] as const;

/**
 * The elements that the missing CCBS tables may be made of. `rejectCause` is there only on refusal, while the bits of
 * `fixedRejectCause` are there always. `calledParty` is a TSI, and `typedCalledParty` an address type with an SSI or a TSI.
 */
export const CCBS_PARTS = [
  'callIdentifier',
  'ccbsi',
  'result',
  'rejectCause',
  'areaSelection',
  'callPriority',
  'clirControl',
  'basicServiceInformation',
  'callingParty',
  'calledParty',
  'fixedRejectCause',
  'typedCalledParty',
] as const;
export type CcbsPart = (typeof CCBS_PARTS)[number];
