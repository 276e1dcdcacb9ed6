/** What conforming radios do differently from one another. */
export const HABITS = {
  staleErrors: 'errors for stale input come before the first answer',
  greeting: 'it greets, and loses the first command',
  numericResults: 'another program has left it with numeric result codes',
  echoStays: 'the echo cannot be turned off',
  identifiesOnQuery: '+GMI needs a question mark, and its answer has no prefix',
  refusesWithCme: 'it refuses every optional command with +CME ERROR',
  refusesWithError: 'it refuses every optional command with a plain ERROR',
  vendorError: 'it refuses +CTSP with an error code of its own',
  noHangUp: 'it has no ATH',
  splitWrites: 'it writes a few bytes at a time',
  unprefixedRows: '+CNUMF has several rows, with an unsolicited line among them',
  preEmptsAnswers: 'it breaks off every other read with +CME ERROR 28',
  callerComesLater: 'only the +CTICN after +CTCC names the caller',
  terse: 'no space after the colon, and an extra field',
  instanceZero: 'the first CC instance is 0',
  extendedTsi: 'identities are extended TSIs',
  shortTsi: 'the SSI in a TSI has no leading zeros',
  tsi16: 'a TSI has 16 digits',
  shortData: 'short data and vendor lines come in between, some ended by Ctrl-Z',
  noProgress: 'it sends no +CTOCP',
  lateOk: 'the OK of ATD and ATA comes when the call connects or ends',
  neverOk: 'ATD and ATA get no final result',
  noCarrier: 'NO CARRIER follows a release',
  noAlert: 'it sends no U-ALERT',
  autoAnswer: 'it answers by itself, and refuses ATA',
  directNeedsAta: 'a direct call waits for ATA',
  repeatsNotification: 'it repeats +CTICN, with RING',
  transmissionControl: '+CTXG and +CDTXC come in a call',
  txDemand: 'it sends U-TX DEMAND in a call',
  otherGroup: 'it is attached to another group than the default',
  ambientCalls: 'it reports calls of another group that it scans',
  bareSsiAsTsi: 'a bare SSI is labelled as an extended TSI',
  unpaddedTsi: 'a TSI has a five-digit MNC, and no leading zeros in its SSI',
  zerosForWithheld: 'a withheld caller is a row of zeros',
  earlyLayout: '+CTICN has the further comma of the early editions',
  teOnlyProfile: 'it reports calls only under the service profile "TE only", and refuses "both"',
  duplexExternal: 'it refuses the settings of a simplex call to an external number',
  duplexOnDial: 'it takes any settings, but will not dial a simplex individual call',
  noPriority: 'it refuses an area or a priority in +CTSDC',
  wantsEveryField: 'it refuses a +CTSDC with an empty field',
  leftRestricted: 'another program has left it with CLIR restricted',
  connectAlone: 'ATD and ATA get CONNECT, and no +CTCC',
  busyAtFirst: 'it is temporarily unavailable for every other +CTSDC',
  slow: 'everything takes a while, within the response timer',
} as const;

/** What a radio must not do. */
export type Defect =
  'ignoresClir' | 'wrongCaller' | 'revealsWithheldCaller' | 'staleCallerLater' | 'staleCallerAtRelease' | 'onlyOk';

export type Habit = keyof typeof HABITS;
export type Trait = Habit | Defect;
