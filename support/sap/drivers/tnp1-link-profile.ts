/** Taking call control from the radio: TEMTA-CC SERVICE PROFILE SET (EN 300 392-5 clauses 8.1.7 and 8.5.27). */
import { LinkError } from '../../links/channel';
import { PROFILE_RESULTS, REPORT_REASONS, type TE_CONTROLS_CALLS, type Te, tnp1, type Tnp1Pdu } from '../../pdus';

/** How the two bits of the profile fill octets: the values of the coding tnp1.ccProfile. */
export type ProfileForm = keyof typeof TE_CONTROLS_CALLS;

const FORMS: readonly ProfileForm[] = ['right', 'two octets', 'left'];
const SUCCESS = PROFILE_RESULTS.indexOf('Success');

export function pduName(type: number): string {
  const typeOf = (fields: readonly { value: unknown }[]): number =>
    Number(fields[0]?.value) * 256 + Number(fields[1]?.value);
  const member = [...tnp1.members.values()].find(({ header }) => typeOf(header) === type);
  return member?.name ?? `TNP1 PDU 0x${type.toString(16).padStart(4, '0')}`;
}

export function explainReport({ reportReason }: Te<'TEMTA-REPORT IND'>): string {
  return `report reason ${reportReason} (${REPORT_REASONS[reportReason] ?? "not a standard reason: see the radio's manual"})`;
}

/** A response gives the profile that is now in force. A radio that took the bits another way round says "Success" too. */
const keepsCalls = (answer: Tnp1Pdu | undefined): boolean =>
  answer?.pdu === 'TEMTA-CC SERVICE PROFILE RESP' && !answer.ccProfile.includes('1');

function isGranted(answer: Tnp1Pdu | undefined): boolean {
  if (answer?.pdu === 'TEMTA-REPORT IND') return answer.reportReason === 0;
  return answer?.pdu === 'TEMTA-CC SERVICE PROFILE RESP' && answer.result === SUCCESS && !keepsCalls(answer);
}

function explain(answer: Tnp1Pdu | undefined): string {
  if (answer?.pdu === 'TEMTA-REPORT IND') return explainReport(answer);
  if (answer?.pdu !== 'TEMTA-CC SERVICE PROFILE RESP') return 'no answer';
  return answer.result === SUCCESS
    ? '"Success", but with call control left to the radio'
    : `"${PROFILE_RESULTS[answer.result]}"`;
}

/**
 * Tries each form, the bench's first, and gives the one that the radio takes. The PDU is optional, so a radio that takes
 * none may relay calls all the same: then the refusal is given. Throws LinkError if the radio says that it will not.
 */
export async function takeCallControl(
  first: ProfileForm,
  request: (form: ProfileForm) => Promise<Tnp1Pdu | undefined>,
): Promise<{ form?: ProfileForm; refusal?: string }> {
  const answers: (Tnp1Pdu | undefined)[] = [];
  for (const form of new Set([first, ...FORMS])) {
    const answer = await request(form);
    if (isGranted(answer)) return { form };
    answers.push(answer);
    // Each silence costs a response time, and two have covered both lengths.
    if (answers.length === 2 && answers.every((one) => one === undefined)) break;
  }
  const said = [...new Set(answers.map(explain))].join(' and ');
  const refusal = `the radio refused the CC profile: TEMTA-CC SERVICE PROFILE SET got ${said}`;
  if (!answers.some(keepsCalls)) return { refusal: `${refusal}, so it may not relay calls over TNP1` };
  throw new LinkError(`${refusal}; allow call control over the PEI in its programming, or try "driver: at"`);
}
