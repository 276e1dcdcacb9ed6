import { labelOf } from '../codec';
import type { Observation } from '../language/observation';
import { DISPLAY_SUFFICES } from '../language/primitives';
import type { Template } from '../language/template';
import { CALL_REFERENCE } from '../sap/operator/call-by-party';
import type { PrimitiveSpec } from '../sap/primitive';
import type { Inbox } from './inbox';
import { isMatch } from './operator-aids';

interface Row {
  spec: PrimitiveSpec;
  key: string;
  /** Expects this row alone. */
  template: Template;
  /** How many observations the case had when the row was left out. */
  from: number;
}

/** The rows of a case's expectations that no display shows, and that a person was therefore not asked about. */
export class UncheckedRows {
  private readonly rows: Row[] = [];

  constructor(
    private readonly inbox: Inbox,
    private readonly tags: readonly string[],
  ) {}

  get areAllowed(): boolean {
    return this.tags.includes(DISPLAY_SUFFICES);
  }

  /** Where a user has two calls, it matters which one is meant, so the person names its party. */
  isAskedByParty(key: string): boolean {
    return key === CALL_REFERENCE && this.tags.includes('@pics:concurrent');
  }

  add(spec: PrimitiveSpec, key: string, template: Template): void {
    this.rows.push({ spec, key, template, from: this.inbox.observations.length });
  }

  /** Each as "MNI in TNSS-ROLL indication", but for those whose value the terminal went on to send. */
  get inWords(): string[] {
    const open = this.rows.filter((row) => !this.inbox.observations.slice(row.from).some((one) => proves(one, row)));
    return [...new Set(open.map(({ spec, key }) => `${labelOf(key, spec.parameters[key])} in ${spec.name}`))];
  }
}

/** A parameter and an element with the same key have the same value. A captured one names no value to look for. */
function proves({ state, entry, parts }: Observation, { spec, key, template }: Row): boolean {
  const isCaptured = template.wanted.cells.some(({ text }) => text.includes('$'));
  if (isCaptured || state !== 'taken' || entry.link !== 'air') return false;
  const sent = parts.map(({ values }) => values[key]).filter((value) => value !== undefined);
  return sent.some((value) => isMatch(template, { name: spec.name, parameters: { [key]: value } }));
}
