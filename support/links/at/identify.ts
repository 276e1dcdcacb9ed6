import type { Identity } from '../../pdus';
import type { AtLink } from './link';
import { ownIdentity } from './results';

/** What an IUT says of itself. A radio that says nothing can still be tested. */
export interface Identification {
  manufacturer?: string;
  model?: string;
  revision?: string;
  identity?: Identity;
}

/** Some radios want a question mark, and some leave out the prefix. */
async function text(at: AtLink, name: string): Promise<string | undefined> {
  for (const command of [`AT${name}`, `AT${name}?`]) {
    const { ok, rows } = await at.command(command);
    const prefixed = rows.filter((row) => row.startsWith(name));
    const said = (prefixed.length > 0 ? prefixed : rows).map((row) =>
      row.replace(/^\+\w+: */, '').replace(/^"(.*)"$/, '$1'),
    );
    if (ok && said.length > 0) return said.join(' ');
  }
  return undefined;
}

export async function identify(at: AtLink): Promise<Identification> {
  return {
    manufacturer: await text(at, '+GMI'),
    model: await text(at, '+GMM'),
    revision: await text(at, '+GMR'),
    identity: ownIdentity((await at.command('AT+CNUMF?')).rows) ?? ownIdentity((await at.command('AT+CNUM?')).rows),
  };
}
