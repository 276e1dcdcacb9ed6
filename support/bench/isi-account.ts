import type { IsiAccount } from './bench';
import type { DataFile } from './data-file';

export const VARIABLE_NAME = /^[A-Za-z_]\w*$/;

export interface AccountKeys {
  username?: string;
  password?: string;
  passwordEnv?: string;
}

interface FileWithAccount {
  iut: object;
  laboratory?: object;
  isi?: AccountKeys & { transport: string };
}

/** The digest credentials of a bench file. No message quotes a password, or what may be one under the wrong key. */
export function accountOf(
  { isi, iut, laboratory }: FileWithAccount,
  fail: DataFile<unknown>['fail'],
): IsiAccount | undefined {
  const given = (['username', 'password', 'passwordEnv'] as const).find((key) => isi?.[key]);
  if (!isi || !given) return undefined;
  const { username, password, passwordEnv } = isi;
  if (isi.transport === 'tpkt') fail(['isi', given], 'has no use with tpkt, which has no authentication');
  if (!username) return fail(['isi', given], 'needs "username" beside it');
  if (/[\x00-\x1f\x7f]/.test(username)) fail(['isi', 'username'], 'must be one line of text');
  if (password && passwordEnv) fail(['isi', 'passwordEnv'], 'give "password" or "passwordEnv", not both');
  if (!password && !passwordEnv)
    fail(['isi', 'username'], 'needs "password", in single quotes, or "passwordEnv" beside it');
  if (passwordEnv && !VARIABLE_NAME.test(passwordEnv))
    fail(['isi', 'passwordEnv'], 'needs the name of an environment variable, such as ISI_PASSWORD, without "$" or "%"');
  for (const [section, values] of Object.entries({ iut, laboratory })) {
    const [key] = Object.entries(values ?? {}).find(([, value]) => password && value === password) ?? [];
    if (key && key !== 'role') fail([section, key], 'is the same as isi.password, and reports would show it');
  }
  return { username, passwordEnv, password: () => password || process.env[passwordEnv ?? ''] || undefined };
}
