/** AT+CTSDC, which sets the parameters of the next call (EN 300 392-5 clause 6.14.5). */
import { fieldsOf } from '../../links/at/fields';
import { isError, isLocked, isOffAir, isTemporary, isUnsupported } from '../../links/at/finals';
import type { Ask } from '../../links/at/identify';
import type { Answer } from '../../links/at/link';
import { PARTY_TYPES, type PartyType } from '../../links/at/results';
import { circuitMode, communicationType, isEncrypted, slotsOrCodec } from '../../pdus';
import { refused } from './at-start-up';

const FIELDS = [
  'service',
  'calledType',
  'area',
  'direct',
  'simplex',
  'encrypted',
  'communication',
  'slotsOrCodec',
  'noRequestToTransmit',
  'priority',
  'clir',
] as const;
type Field = (typeof FIELDS)[number];
type Fields = Partial<Record<Field, number>>;

export const CLIR_FIELD = FIELDS.indexOf('clir');
export const PRIORITY_FIELD = FIELDS.indexOf('priority');

/** Sent only where a call needs them. A radio may keep what it was last given (clause 6.4.4), so 0 has to undo that. */
const LASTING = ['area', 'encrypted', 'priority', 'clir'] as const;
/** These last too, but are left alone in a radio that does not tell what it holds. */
const LASTING_IF_KNOWN = ['slotsOrCodec', 'noRequestToTransmit'] as const;
/** The PEI counts the codecs from 1, and the air interface from 0 (clause 6.17.58). */
const TETRA_CODEC = 1;

export interface CallRequest {
  calledType: PartyType;
  /** The basic service information of the air interface. */
  service: number;
  hook: boolean;
  /** These two are coded as on the air interface. */
  duplex?: number;
  othersTransmit?: number;
  area?: number;
  priority?: number;
  clir?: number;
}

const PLAIN_CALL: CallRequest = { calledType: 'ssi', service: 0, hook: true };

function commandOf(fields: Fields): string {
  return `AT+CTSDC=${FIELDS.map((name) => fields[name] ?? '').join(',')}`.replace(/,+$/, '');
}

function fieldsIn(values: readonly string[]): Fields {
  return Object.fromEntries(
    FIELDS.flatMap((name, i) => (/^\d+$/.test(values[i] ?? '') ? [[name, Number(values[i])]] : [])),
  );
}

/** Whether other parameters could get another answer. */
export function mayBeParameters({ final }: Answer): boolean {
  return isError(final) && !isLocked(final) && !isOffAir(final) && !isTemporary(final);
}

/**
 * Which values and combinations a radio takes is its maker's choice (clause 6.14.5.3). So each call asks for as little as
 * it can, and tries the other forms if that is refused. Nothing is learnt from one call for the next.
 */
export class CallSettings {
  /** What an AT+CTSDC under `pei.init` gives. It holds wherever a case does not care. */
  private readonly preset: Fields;
  /** The lasting fields in which the radio may hold something else than the preset or 0. */
  private readonly changed = new Set<Field>();

  constructor(init: readonly string[]) {
    const given = init.flatMap((command) => /\+CTSDC *=([\d, ]*)/i.exec(command)?.[1] ?? []);
    this.preset = Object.assign({}, ...given.map((values) => fieldsIn(fieldsOf(values)))) as Fields;
  }

  /** Undoes what another program may have left in the radio, as far as the radio lets it. */
  async clear(ask: Ask): Promise<void> {
    const { rows } = await ask('AT+CTSDC?');
    const held = fieldsIn(fieldsOf(rows[0] ?? ''));
    for (const name of LASTING) if (held[name] !== 0) this.changed.add(name);
    // A 0 in <slots/codec> is no codec, but is what radios hold before their first call.
    for (const name of LASTING_IF_KNOWN) if (held[name] && held[name] !== this.usual(name)) this.changed.add(name);
    await this.restore(ask);
  }

  /** Undoes what the calls of a case have set. One field that the radio lacks does not hold up the others. */
  async restore(ask: Ask): Promise<void> {
    const names = [...this.changed];
    const undo = async (some: Field[]): Promise<boolean> =>
      (await firstAccepted(ask, this.forms(PLAIN_CALL, this.simplexChoices(PLAIN_CALL), some))).answer.ok;
    if (names.length > 0 && !(await undo(names)) && names.length > 1) for (const name of names) await undo([name]);
    this.changed.clear();
  }

  /** Sets up a call. Returns the values of <simplex> that are still untried. Throws RefusedError. */
  async set(ask: Ask, request: CallRequest, simplexChoices = this.simplexChoices(request)): Promise<number[]> {
    const { answer, fields } = await firstAccepted(ask, this.forms(request, simplexChoices, [...this.changed]));
    if (!answer.ok && isUnsupported(answer.final) && this.needsNoSettings(request)) return [];
    if (!answer.ok) throw refused(answer);
    for (const name of [...LASTING, ...LASTING_IF_KNOWN]) {
      if (fields[name] === undefined || fields[name] === this.usual(name)) this.changed.delete(name);
      else this.changed.add(name);
    }
    return simplexChoices.slice(simplexChoices.findIndex((simplex) => simplex === fields.simplex) + 1);
  }

  /** Hands over a CLIR choice, even the default one, without a call. Throws RefusedError. */
  async setClir(ask: Ask, clir: number): Promise<void> {
    this.changed.add('clir');
    await this.set(ask, { ...PLAIN_CALL, clir });
  }

  /** A radio that calls nothing but SSIs may lack the command (clause 6.14.5.1). */
  private needsNoSettings({ calledType, service, hook, ...choices }: CallRequest): boolean {
    return (
      calledType === 'ssi' && service === 0 && hook && !Object.values(choices).some(Boolean) && this.changed.size === 0
    );
  }

  private usual(name: Field): number {
    return this.preset[name] ?? (name === 'slotsOrCodec' ? TETRA_CODEC : 0);
  }

  /** The values of <simplex> that a call may have, the likeliest first. Telephone calls are duplex as a rule. */
  private simplexChoices({ calledType, service, duplex }: CallRequest): number[] {
    if (duplex !== undefined) return [Number(!duplex)];
    if (communicationType(service) !== 0) return [1];
    const first = calledType === 'pstn' || calledType === 'pabx' ? 0 : (this.preset.simplex ?? 1);
    return [first, Number(!first)];
  }

  /** Every way to ask for a call, the sparest first. A radio with no default for a field may insist on getting it. */
  private forms(request: CallRequest, simplexChoices: readonly number[], undo: readonly Field[]): Fields[] {
    const { service } = request;
    const codec = slotsOrCodec(service) === 0 ? undefined : TETRA_CODEC + slotsOrCodec(service);
    const asked: Fields = {
      area: request.area,
      encrypted: isEncrypted(service) ? 1 : undefined,
      slotsOrCodec: circuitMode(service) === 0 ? codec : slotsOrCodec(service),
      noRequestToTransmit: request.othersTransmit,
      priority: request.priority,
      clir: request.clir,
    };
    // A 0 asks for nothing, so it is sent only in place of something else.
    const matters = ([name, value]: [string, number | undefined]): boolean =>
      value !== undefined && (value !== 0 || name === 'slotsOrCodec' || this.usual(name as Field) !== 0);
    const needed: Fields = {
      ...this.preset,
      ...Object.fromEntries(undo.map((name) => [name, this.usual(name)])),
      ...Object.fromEntries(Object.entries(asked).filter(matters)),
      service: circuitMode(service),
      calledType: PARTY_TYPES.indexOf(request.calledType),
      direct: Number(!request.hook),
      communication: communicationType(service),
    };
    const gaps: Fields = { area: 0, encrypted: 0, slotsOrCodec: TETRA_CODEC, noRequestToTransmit: 0, priority: 0 };
    const choseDefault = request.clir === 0;
    const fillings = [choseDefault ? { clir: 0 } : {}, {}, gaps, { ...gaps, clir: 0 }];
    return simplexChoices.flatMap((simplex) => fillings.map((filling) => ({ ...filling, ...needed, simplex })));
  }
}

/** The form that the radio takes. If it takes none, its answer to the first. */
async function firstAccepted(ask: Ask, forms: readonly Fields[]): Promise<{ answer: Answer; fields: Fields }> {
  const refusals: Answer[] = [];
  for (const fields of forms) {
    const command = commandOf(fields);
    if (refusals.some((earlier) => earlier.command === command)) continue;
    const answer = await ask(command);
    if (answer.ok || !mayBeParameters(answer)) return { answer, fields };
    refusals.push(answer);
  }
  return { answer: refusals[0] as Answer, fields: {} };
}
