import type { Identity } from '../../pdus';
import { listedIdentities, NUM_TYPE, type Numbering } from './identities';
import type { Answer } from './link';

/** What an IUT says of itself. A radio that says nothing can still be tested. */
export interface Identification {
  manufacturer?: string;
  model?: string;
  revision?: string;
  identity?: Identity;
}

/** The SSIs of the gateways that a radio calls for an external number. */
export interface Gateways {
  pstn?: number;
  pabx?: number;
}

export type Ask = (command: string) => Promise<Answer>;

/** Some radios want a question mark, and some leave out the prefix. */
async function text(ask: Ask, name: string): Promise<string | undefined> {
  for (const command of [`AT${name}`, `AT${name}?`]) {
    const { ok, rows } = await ask(command);
    const prefixed = rows.filter((row) => row.startsWith(name));
    const said = (prefixed.length > 0 ? prefixed : rows).map((row) =>
      row.replace(/^\+\w+: */, '').replace(/^"(.*)"$/, '$1'),
    );
    if (ok && said.length > 0) return said.join(' ');
  }
  return undefined;
}

/** A radio needs only one of +CNUMF and +CNUM (clause 6.11.4.1). */
async function fixedNumbers(ask: Ask, numbering?: Numbering): Promise<{ identity?: Identity; gateways: Gateways }> {
  for (const command of ['AT+CNUMF?', 'AT+CNUM?']) {
    const listed = listedIdentities((await ask(command)).rows, numbering);
    const first = (...types: number[]): Identity | undefined => listed.find(({ type }) => types.includes(type));
    const own = first(NUM_TYPE.individual, NUM_TYPE.extendedIndividual);
    if (!own) continue;
    return {
      identity: own.mni === undefined ? { ssi: own.ssi } : { ssi: own.ssi, mni: own.mni },
      gateways: { pstn: first(NUM_TYPE.pstnGateway)?.ssi, pabx: first(NUM_TYPE.pabxGateway)?.ssi },
    };
  }
  return { gateways: {} };
}

export async function identify(ask: Ask, numbering?: Numbering): Promise<Identification & { gateways: Gateways }> {
  return {
    manufacturer: await text(ask, '+GMI'),
    model: await text(ask, '+GMM'),
    revision: await text(ask, '+GMR'),
    ...(await fixedNumbers(ask, numbering)),
  };
}
