import type { Bench, Subscriber } from '../bench/bench';
import type { AirAddress } from '../calls/message';
import { type CodecOptions, type Element, type Glossary, memoized, parseWord, WordError } from '../codec';
import { type Address, complete, type Identity, sameTsi, splitMni, type SsPdu, toMni } from '../pdus';
import { StepError } from './failure';
import { spellRepeats } from './repeats';

export interface Member extends Subscriber {
  /** "A", "G", "M1". */
  role: string;
  group: boolean;
  profile?: string;
  /** The harness plays it on the air link. */
  onAir: boolean;
}

export const pointOf = ({ group, role }: Member): string => `${group ? 'group' : 'user'} ${role}`;

/** An expected identity that the IUT may give as a bare SSI. */
export interface EitherForm extends Identity {
  orBare: true;
}

/** Which call a step means: the latest one of a member, with another party, or of the whole case. */
export interface CallName {
  of?: Member;
  with?: Member;
}

export const DEFAULT_GROUP = 5000;

const roleIn = memoized((text) => text.replace(/^(the|user|group|radio|external party) /, ''));

/** Who is who in a case: the roles of its feature, and the identities behind them on this bench. */
export class Cast {
  private readonly members = new Map<string, Member>();
  /** Values that "$name" captured. */
  readonly captured = new Map<string, unknown>();
  /** The SS PDUs of the case so far, each with the user that it came to, or the terminal that it was sent to. */
  readonly ssPdus: { ssPdu: SsPdu; to: Member | undefined }[] = [];
  private readonly mentioned: Identity[] = [];

  constructor(
    private readonly bench: Bench,
    private readonly options: CodecOptions,
    private readonly identifierOf: (call: CallName) => number | undefined = () => undefined,
  ) {
    const { mni, gateway, role, radios, iut, group = DEFAULT_GROUP } = bench;
    const user = (name: string, subscriber: Subscriber): void =>
      this.add({ role: name, group: false, onAir: false, ...subscriber });
    user('gateway', { ssi: gateway, mni });
    if (role === 'swmi') return;
    this.add({ role: 'G', ssi: group, mni, group: true, onAir: false });
    if (role === 'live') {
      radios.forEach(({ ssi }, i) => user(String.fromCharCode(65 + i), { ssi, mni }));
      return;
    }
    const first = [iut.ssi, group].some((taken = 0) => taken >= 2002 && taken < 2022) ? 4102 : 2002;
    user('terminal', { ssi: iut.ssi ?? 0, mni });
    ['B', 'C', 'D', 'E', 'F', 'P'].forEach((name, i) => user(name, { ssi: first + i, mni }));
    user('V', { ssi: 3003, mni: toMni(splitMni(mni).mcc, Math.abs(splitMni(mni).mnc - 1)) });
    user('X', { ssi: gateway, mni, number: '0123456789' });
  }

  add(member: Member): void {
    if (this.members.has(member.role)) throw new StepError(`the role ${member.role} is already taken in this case`);
    this.members.set(member.role, member);
  }

  get all(): Member[] {
    return [...this.members.values()];
  }

  find(text: string): Member | undefined {
    return this.members.get(roleIn(text));
  }

  get(text: string): Member {
    const member = this.find(text);
    if (!member) throw new StepError(`${text} has no part in this case: give it a profile first`);
    return member;
  }

  /** Notes an identity that the harness itself sent. */
  mention(identity: Identity): void {
    this.mentioned.push(identity);
  }

  callOf(role: string | undefined, otherParty?: string): number | undefined {
    const [of, other] = [role, otherParty].map((name) => (name === undefined ? undefined : this.get(name)));
    return this.identifierOf({ of, with: other });
  }

  byProfile(): Record<string, Subscriber[]> {
    const listed: Record<string, Subscriber[]> = {};
    for (const { profile, ssi, mni, number } of this.all)
      if (profile) (listed[profile] ??= []).push({ ssi, mni, number });
    return listed;
  }

  /** The user or group that has this address on the air link. */
  at({ ssi, group }: AirAddress): Member | undefined {
    for (const one of this.members.values()) if (one.onAir && one.ssi === ssi && one.group === group) return one;
    return undefined;
  }

  knows({ ssi, mni }: Address): boolean {
    const fits = (known: Identity): boolean => known.ssi === ssi && (mni === undefined || mni === (known.mni ?? mni));
    return this.all.some(fits) || this.mentioned.some(fits);
  }

  /** Puts captured values in the place of their names, and spells out repeated bits. */
  fill(text: string): string {
    if (!/[${]/.test(text)) return text;
    return spellRepeats(text).replace(/\$\w+/g, (name) =>
      this.captured.has(name) ? String(this.captured.get(name)) : name,
    );
  }

  /** The value that a cell's text stands for. A captured one need not be of a kind that can be written out. */
  read(element: Element, text: string, glossary: Glossary): unknown {
    const captured = this.captured.get(text);
    if (typeof captured === 'object' && captured !== null) {
      const member = this.all.find((one) => sameTsi(one, complete(captured, this.bench.mni)));
      return member && !member.number ? parseWord(element, member.role, glossary) : captured;
    }
    try {
      return parseWord(element, this.fill(text), glossary);
    } catch (error) {
      if (captured !== undefined && error instanceof WordError) return captured;
      throw error;
    }
  }

  /**
   * `implied` is the network that a bare SSI stands for on this link. A role of that network is sent as an SSI,
   * and is accepted in either form; any other needs its whole TSI.
   */
  glossary(use: 'send' | 'expect', implied: number | undefined = this.bench.mni): Glossary {
    const lookup = (kind: string, text: string): unknown => {
      const [, form, name = text] = /^(SSI|TSI|MNI|number) of (.+)$/.exec(text) ?? [];
      const member = this.find(name);
      if (kind === 'call') return this.callNamed(text);
      if (kind === 'digits') return member?.number;
      if (kind === 'mni') return member?.mni ?? this.networkNamed(name);
      if (kind === 'ssi')
        return use === 'send' || implied === undefined
          ? undefined
          : ({ ssi: Number(text), mni: implied, orBare: true } satisfies EitherForm);
      if (!member) return undefined;
      const { ssi, mni } = member;
      if (kind === 'tsi' || form === 'TSI' || (form !== 'SSI' && mni !== implied)) return { ssi, mni };
      return form === 'SSI' || use === 'send' ? { ssi } : ({ ssi, mni, orBare: true } satisfies EitherForm);
    };
    return { options: this.options, lookup };
  }

  private callNamed(text: string): number | undefined {
    const [whole, role, otherParty] = /^the call(?: of (.+?))?(?: with (.+))?$/.exec(text) ?? [];
    return whole === undefined ? undefined : this.callOf(role, otherParty);
  }

  private networkNamed(name: string): number | undefined {
    if (name === 'the network' || name === 'the SwMI') return this.bench.mni;
    return this.bench.isi?.neighbours.find((neighbour) => neighbour.name === name.replace(/^neighbour /, ''))?.mni;
  }
}
