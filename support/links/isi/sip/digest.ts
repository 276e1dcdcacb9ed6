/** The client's side of digest authentication (RFC 3261 section 22, RFC 7616 and RFC 8760). */
import { createHash } from 'node:crypto';
import { LinkError } from '../../channel';
import { type AuthParams, type Headers, type Request, type Response, token } from './message';

export interface SipCredentials {
  username: string;
  password: string;
}

/** How many realms' challenges are kept. */
export const MAX_REALMS = 16;

const HASHES = new Map([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
  ['SHA-512-256', 'sha512-256'],
]);
const SESSION = /-SESS$/;
/** In order of preference. */
const QOPS = ['auth', 'auth-int'];
const ANSWERED_IN = { 'www-authenticate': 'authorization', 'proxy-authenticate': 'proxy-authorization' } as const;
const CHALLENGE_HEADERS = Object.keys(ANSWERED_IN) as (keyof typeof ANSWERED_IN)[];

export type Authorization = Pick<Headers, 'authorization' | 'proxy-authorization'>;

interface Challenge {
  /** The header and the realm. */
  key: string;
  header: keyof Authorization;
  realm: string;
  nonce: string;
  opaque?: string;
  algorithm?: string;
  hash: string;
  qop?: string;
  stale: boolean;
  uses: number;
}

/** The credentials of one request. */
export interface Proof {
  headers: Authorization;
  /** The challenges that it is the first to answer. A refusal of these is not down to a nonce that was used up. */
  fresh: string[];
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
const unquote = (text: string): string => (text.startsWith('"') ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text);
/** Messages are latin1 strings, one character an octet. */
const utf8Octets = (text: string): string => Buffer.from(text).toString('latin1');

function readChallenge(params: AuthParams, header: Challenge['header']): Challenge | undefined {
  const values = new Map(Object.entries(params).map(([name, value]) => [name.toLowerCase(), unquote(value ?? '')]));
  const [realm, nonce, opaque, algorithm] = ['realm', 'nonce', 'opaque', 'algorithm'].map((name) => values.get(name));
  const hash = HASHES.get((algorithm ?? 'MD5').toUpperCase().replace(SESSION, ''));
  const offered = values
    .get('qop')
    ?.toLowerCase()
    .split(/\s*,\s*/);
  const qop = QOPS.find((one) => offered?.includes(one));
  if (values.get('scheme')?.toLowerCase() !== 'digest' || realm === undefined || nonce === undefined) return undefined;
  if (!hash || (offered && !qop)) return undefined;
  const stale = values.get('stale')?.toLowerCase() === 'true';
  return { key: `${header} ${realm}`, header, realm, nonce, opaque, algorithm, hash, qop, stale, uses: 0 };
}

/** For each realm, the first challenge that can be answered: a server lists them in its order of preference. */
function challengesIn({ headers }: Response): Challenge[] {
  const all = CHALLENGE_HEADERS.flatMap((name) =>
    (headers[name] ?? []).flatMap((params) => readChallenge(params, ANSWERED_IN[name]) ?? []),
  );
  return all.filter((one) => all.find(({ key }) => key === one.key) === one);
}

export function isChallenge({ status }: Response): boolean {
  return status === 401 || status === 407;
}

export class DigestClient {
  /** A private field, which neither inspection nor JSON shows. */
  readonly #credentials?: SipCredentials;
  private readonly challenges = new Map<string, Challenge>();

  constructor(
    credentials?: SipCredentials,
    private readonly newNonce: () => string = token,
  ) {
    if (credentials && /\p{Cc}/u.test(credentials.username)) {
      throw new LinkError('the SIP user name holds a control character');
    }
    this.#credentials = credentials;
  }

  /** Answers every challenge met so far, which spares most requests a round trip. */
  prove(request: Request): Proof {
    const proof: Proof = { headers: {}, fresh: [] };
    if (!this.#credentials) return proof;
    for (const challenge of this.challenges.values()) {
      if (++challenge.uses === 1) proof.fresh.push(challenge.key);
      (proof.headers[challenge.header] ??= []).push(this.answer(challenge, request, this.#credentials));
    }
    return proof;
  }

  /** Takes in a 401 or 407. Returns why there is no use in sending the request again, if that is so. */
  learn(response: Response, sent: Proof): string | undefined {
    if (!this.#credentials) return 'the peer asks for credentials, and none are set';
    const challenges = challengesIn(response);
    if (challenges.length === 0) return `the peer offers no digest with ${[...HASHES.keys()].join(' or ')}`;
    const refused = challenges.find(({ key, stale }) => !stale && sent.fresh.includes(key));
    if (refused) {
      this.challenges.delete(refused.key);
      return `the peer refuses the name or password of ${quote(this.#credentials.username)} for the realm ${quote(refused.realm)}`;
    }
    for (const challenge of challenges) this.keep(challenge);
    return undefined;
  }

  private keep(challenge: Challenge): void {
    this.challenges.set(challenge.key, challenge);
    if (this.challenges.size > MAX_REALMS) this.challenges.delete(this.challenges.keys().next().value as string);
  }

  private answer(
    challenge: Challenge,
    { method, uri, content = '' }: Request,
    credentials: SipCredentials,
  ): AuthParams {
    const { realm, nonce, opaque, algorithm, qop } = challenge;
    const hash = (...parts: string[]): string =>
      createHash(challenge.hash).update(parts.join(':'), 'latin1').digest('hex');
    const username = utf8Octets(credentials.username);
    const [nc, cnonce] = [challenge.uses.toString(16).padStart(8, '0'), this.newNonce()];
    const session = SESSION.test(algorithm?.toUpperCase() ?? '');
    const secret = hash(username, realm, utf8Octets(credentials.password));
    const ha1 = session ? hash(secret, nonce, cnonce) : secret;
    const ha2 = hash(method, String(uri), ...(qop === 'auth-int' ? [hash(content)] : []));
    return {
      scheme: 'Digest',
      username: quote(username),
      realm: quote(realm),
      nonce: quote(nonce),
      uri: quote(String(uri)),
      response: quote(hash(ha1, nonce, ...(qop ? [nc, cnonce, qop] : []), ha2)),
      algorithm,
      ...(opaque !== undefined && { opaque: quote(opaque) }),
      ...(qop && { qop, nc }),
      ...((qop ?? session) && { cnonce: quote(cnonce) }),
    };
  }
}
