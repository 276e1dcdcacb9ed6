import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { problemWithPath } from '../links/serial';
import { type Endpoint, parseEndpoint } from '../links/tcp';
import { codingRegistry, type Edition, parseIdentity, pisnNumber, toMni } from '../pdus';
import type { Bench, Carriage, IsiSettings, Radio, Role, Subscriber, Timers } from './bench';
import { type DataFile, interpretData, type Path, readData } from './data-file';
import { accountOf, type AccountKeys } from './isi-account';
import { loadOutsideService } from './outside-service';
import { type Pics, picsSchema, resolvePics } from './pics';
import { isExternalProfile, NEIGHBOUR_PROFILES } from './profiles';
import { currentBenchSchema } from './schema';
import { suggest } from './suggest';
import { readTyped } from './text-file';

export const BUILT_IN_DRIVERS = ['at', 'tnp1', 'operator'];

interface Network {
  mcc: number;
  mnc: number;
}
interface Addresses {
  connect?: string | number;
  listen?: string | number;
}

export interface PeiFile extends Partial<Radio['settings']>, Partial<NonNullable<Radio['port']>> {
  driver?: string | string[];
}

/** A bench file as the schema admits it. */
export interface BenchFile {
  version: 1;
  iut: { role: Role } & Partial<Bench['iut']>;
  laboratory?: Bench['laboratory'];
  network: Network;
  edition?: Edition;
  pei?: PeiFile;
  radios?: { ssi: number; pei: PeiFile }[];
  air?: { connect?: string | number; command?: string[] };
  tap?: Bench['tap'];
  isi?: Addresses &
    AccountKeys &
    Pick<IsiSettings, 'transport' | 'mediaType'> & {
      protocol?: IsiSettings['protocol'];
      number?: string;
      neighbours?: (Network & Addresses & { number?: string })[];
    };
  group?: number;
  gateway?: number;
  unknownSsi?: number;
  subscribers?: Record<string, string | string[]>;
  provision?: { command: string[] };
  pics: string | Record<string, boolean>;
  timers?: Record<string, string>;
  codings?: Record<string, unknown>;
  allowEmergency?: boolean;
  steps?: string[];
  services?: string[];
}

type Fail = DataFile<unknown>['fail'];

const LINKS_OF: Record<Role, (keyof BenchFile)[]> = {
  terminal: ['pei', 'air'],
  swmi: ['air', 'isi'],
  live: ['radios'],
};
const UNITS: Record<string, number> = { ms: 1, s: 1000, min: 60_000 };
const LONGEST_TIMER = 24 * 3_600_000;

/** A bench file written on Windows also works elsewhere. */
const beside = (folder: string, path: string): string => resolve(folder, path.replaceAll('\\', '/'));

function timersOf(given: BenchFile['timers'] = {}, fail: Fail): Timers {
  const entries = Object.entries(given).map(([name, text]) => {
    const ms = parseFloat(text) * (UNITS[/[a-z]+$/.exec(text)?.[0] ?? ''] ?? 0);
    return [name, ms >= 1 && ms <= LONGEST_TIMER ? ms : fail(['timers', name], 'must lie between 1ms and a day')];
  });
  return { response: 5000, silence: 1000, ...Object.fromEntries(entries) };
}

function carriageOf(given: Addresses, at: Path, fail: Fail): Carriage {
  const endpoint = (key: keyof Addresses): Endpoint | undefined =>
    given[key] === undefined
      ? undefined
      : (parseEndpoint(String(given[key])) ?? fail([...at, key], 'the port must be at most 65535'));
  return { connect: endpoint('connect'), listen: endpoint('listen') };
}

function radioOf(ssi: number, pei: PeiFile, folder: string, at: Path, fail: Fail): Radio {
  const drivers = [pei.driver ?? 'at'].flat().map((name) => {
    if (BUILT_IN_DRIVERS.includes(name.toLowerCase())) return name.toLowerCase();
    if (existsSync(beside(folder, name))) return beside(folder, name);
    return fail(
      [...at, 'driver'],
      `"${name}" is neither a built-in driver nor a file${suggest(name, BUILT_IN_DRIVERS)}`,
    );
  });
  const serial = drivers.filter((name) => name === 'at' || name === 'tnp1');
  if (serial.length > 1)
    fail([...at, 'driver'], 'at and tnp1 cannot share a port, since a radio ignores AT commands while in PPP');
  if (serial.length > 0 && !pei.path) fail(at, `"path" is missing, and the ${serial[0]} driver needs a serial port`);
  const problem = pei.path && problemWithPath(pei.path);
  if (problem) fail([...at, 'path'], problem);
  const { path, baudRate = 9600, flowControl = 'none', init = [], reset = false, mode = 'local', options = {} } = pei;
  const device = path?.replace(/^(?:\\\\\.\\)?com ?(\d+):?$/i, 'COM$1');
  return {
    ssi,
    port: device ? { path: device, baudRate, flowControl } : undefined,
    drivers,
    settings: { init, reset, mode, options },
  };
}

function isiOf(data: BenchFile, fail: Fail): IsiSettings | undefined {
  const { isi, network } = data;
  if (!isi) return undefined;
  if (isi.mediaType && isi.transport !== 'sip-apdu') fail(['isi', 'mediaType'], 'has a use only with sip-apdu');
  const mni = toMni(network.mcc, network.mnc);
  const given = isi.neighbours ?? [{ mcc: network.mcc, mnc: Math.abs(network.mnc - 1) }];
  const shared = carriageOf(isi, ['isi'], fail);
  const neighbours = given.map((one, i) => {
    const at = ['isi', 'neighbours', i];
    const own = { name: `N${i + 1}`, mni: toMni(one.mcc, one.mnc), ...carriageOf(one, at, fail) };
    if (own.mni === mni) fail(at, 'has the MCC and MNC of the IUT itself');
    if (given.findIndex(({ mcc, mnc }) => toMni(mcc, mnc) === own.mni) < i)
      fail(at, 'has the MCC and MNC of an earlier neighbour');
    const { connect, listen } = (own.connect ?? own.listen) ? own : shared;
    if (!connect && !listen) fail(['isi'], 'needs "connect" or "listen"');
    if (connect && listen && isi.transport === 'tpkt') fail(['isi'], 'tpkt takes "connect" or "listen", not both');
    return { ...own, number: one.number ?? pisnNumber(own.mni) };
  });
  return {
    transport: isi.transport,
    protocol: isi.protocol ?? 'udp',
    mediaType: isi.mediaType,
    account: accountOf(data, fail),
    number: isi.number ?? pisnNumber(mni),
    ...shared,
    neighbours,
  };
}

/** Reads "1001", "901-9998-1001" or, for an external party, its digits. Returns the problem otherwise. */
export function parseSubscriber(
  text: string,
  profile: string,
  bench: Pick<Bench, 'mni' | 'gateway' | 'isi'>,
): Subscriber | string {
  if (isExternalProfile(profile)) {
    return /^[0-9*#+]{1,24}$/.test(text)
      ? { ssi: bench.gateway, mni: bench.mni, number: text }
      : `"${text}" is not an external number`;
  }
  const identity = parseIdentity(text.replace(/^0+(?=\d+$)/, ''));
  if (!identity) return `"${text}" is not an SSI or a TSI such as 901-9998-1001`;
  const mni = identity.mni ?? (NEIGHBOUR_PROFILES.includes(profile) ? bench.isi?.neighbours[0]?.mni : bench.mni);
  return mni === undefined ? `"${text}" needs its network, as in 901-9998-${text}` : { ssi: identity.ssi, mni };
}

export function loadPics(file: string, role: string | undefined): Pics {
  const { data, fail } = readData<Record<string, unknown>>(file, picsSchema());
  return resolvePics(data, role, fail);
}

function picsOf({ pics, iut }: BenchFile, folder: string, fail: Fail): Pics {
  if (typeof pics === 'object') return resolvePics(pics, iut.role, fail, ['pics']);
  if (pics.toLowerCase() === 'all') return resolvePics({ default: true }, iut.role, fail);
  if (!existsSync(beside(folder, pics))) fail(['pics'], `"${pics}" is neither "all" nor a file beside the bench file`);
  return loadPics(beside(folder, pics), iut.role);
}

function checkLinks(data: BenchFile, fail: Fail, needsLink: boolean): void {
  const { role } = data.iut;
  const foreign = Object.values(LINKS_OF)
    .flat()
    .find((key) => data[key] && !LINKS_OF[role].includes(key));
  if (foreign) fail([foreign], `has no use on a ${role} bench, whose links are ${LINKS_OF[role].join(' and ')}`);
  if (needsLink && !LINKS_OF[role].some((key) => data[key]))
    fail([], `a ${role} bench needs ${LINKS_OF[role].join(' or ')}`);
  if (role === 'terminal' && data.iut.ssi === undefined) fail(['iut'], '"ssi" is missing');
  if (data.air && (data.air.connect === undefined) === !data.air.command)
    fail(['air'], 'needs either "connect" or "command"');
  if (data.tap && role !== 'live') fail(['tap'], `has no use on a ${role} bench: only a live bench has a tap`);
  if (data.tap && !data.tap.follow === !data.tap.command) fail(['tap'], 'needs either "follow" or "command"');
  data.radios?.forEach(({ ssi, pei: { path } }, i, radios) => {
    if (radios.findIndex((other) => other.ssi === ssi) < i) fail(['radios', i, 'ssi'], 'another radio has this SSI');
    if (!data.iut.reference && path && radios.findIndex((other) => other.pei.path === path) < i)
      fail(['radios', i, 'pei', 'path'], 'another radio is on this port');
  });
}

function checkCodings(codings: Record<string, unknown>, fail: Fail): void {
  for (const [id, table] of Object.entries(codings)) {
    const values = typeof table === 'object' && !Array.isArray(table) ? Object.entries(table ?? {}) : [];
    const twice = values.find(([, value], i) => values.findIndex(([, other]) => other === value) < i);
    if (twice) fail(['codings', id, twice[0]], `the value ${twice[1]} is given twice`);
    const problem = codingRegistry.get(id)?.check?.(table);
    if (problem) fail(['codings', id], problem);
  }
}

/** Fills in the defaults, and checks what a schema cannot. */
export function resolveBench({ data, fail }: DataFile<BenchFile>, folder: string, needsLink = true): Bench {
  checkLinks(data, fail, needsLink);
  checkCodings(data.codings ?? {}, fail);
  const { role, name, reference = false, ...iut } = data.iut;
  const place = {
    mni: toMni(data.network.mcc, data.network.mnc),
    gateway: data.gateway ?? 16_777_184,
    isi: isiOf(data, fail),
  };
  const subscribers = Object.entries(data.subscribers ?? {}).map(([profile, list]) => [
    profile,
    [list].flat().map((text) => {
      const subscriber = parseSubscriber(text, profile, place);
      return typeof subscriber === 'string' ? fail(['subscribers', profile], subscriber) : subscriber;
    }),
  ]);
  return {
    ...place,
    folder,
    role,
    iut: { name: name || `Unnamed ${role}`, ...iut, reference },
    laboratory: data.laboratory ?? {},
    edition: data.edition ?? '2018',
    radios: data.pei
      ? [radioOf(iut.ssi ?? 0, data.pei, folder, ['pei'], fail)]
      : (data.radios ?? []).map(({ ssi, pei }, i) => radioOf(ssi, pei, folder, ['radios', i, 'pei'], fail)),
    air: data.air && { connect: carriageOf(data.air, ['air'], fail).connect, command: data.air.command },
    tap: data.tap && (data.tap.follow ? { follow: beside(folder, data.tap.follow) } : { command: data.tap.command }),
    group: data.group,
    unknownSsi: data.unknownSsi ?? 15_999_000,
    subscribers: Object.fromEntries(subscribers),
    provision: data.provision?.command,
    pics: picsOf(data, folder, fail),
    timers: timersOf(data.timers, fail),
    codings: data.codings ?? {},
    allowEmergency: data.allowEmergency ?? false,
    steps: (data.steps ?? []).map((file, i) =>
      existsSync(beside(folder, file)) ? beside(folder, file) : fail(['steps', i], `"${file}" is no file or folder`),
    ),
  };
}

/** They add to what the rest of the file may say, so they come first. */
function loadServicesOf(file: string, text: string, folder: string): void {
  if (!text.includes('services')) return;
  const { data, fail } = interpretData(file, text, { properties: { services: { items: { type: 'string' } } } });
  const { services } = data as { services?: unknown };
  if (services === undefined) return;
  if (!Array.isArray(services)) return fail(['services'], 'needs a list of folders');
  for (const [i, path] of services.entries()) {
    if (typeof path !== 'string') return fail(['services', i], 'needs the path of a folder');
    if (!existsSync(beside(folder, path))) fail(['services', i], `"${path}" is no folder`);
    loadOutsideService(beside(folder, path));
  }
}

/** Also loads the services that it names. */
export function loadBench(file: string, { needsLink = true } = {}): Bench {
  const [text, folder] = [readTyped(file), dirname(resolve(file))];
  loadServicesOf(file, text, folder);
  return { ...resolveBench(readData<BenchFile>(file, currentBenchSchema(), text), folder, needsLink), file };
}
