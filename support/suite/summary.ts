import type { Role } from '../bench/bench';

/** What is known of a case without running it. */
export interface CaseSummary {
  id: string;
  title: string;
  requirements: string[];
  role: Role;
  tags: string[];
  /** Of its first requirement. */
  standard?: string;
  clause?: string;
  feature: { name: string; file: string; line: number };
  /** The example row of a scenario outline. */
  parameters?: Record<string, string>;
}
