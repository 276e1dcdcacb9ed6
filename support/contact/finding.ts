import { printable } from '../report/text';

/** What one check found. A problem makes the bench unusable, and a warning does not. */
export interface Finding {
  status: 'ok' | 'warning' | 'problem';
  finding: string;
  /** What to try. */
  advice?: string;
}

export const ok = (finding: string): Finding => ({ status: 'ok', finding });
export const warning = (finding: string, advice: string): Finding => ({ status: 'warning', finding, advice });
export const problem = (finding: string, advice: string): Finding => ({ status: 'problem', finding, advice });

export function showFinding(subject: string, { status, finding, advice }: Finding): string {
  const label = (status === 'problem' ? 'PROBLEM' : status).padEnd(9);
  const lines = [`${label}${subject}: ${finding}`, ...(advice ? [`${' '.repeat(label.length)}Try: ${advice}`] : [])];
  return lines.map(printable).join('\n');
}
