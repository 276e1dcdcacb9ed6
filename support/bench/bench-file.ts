import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ENDS_COMMAND } from '../links/at/fields';
import { problemWithPath } from '../links/serial';
import { type Endpoint, parseEndpoint } from '../links/tcp';
import { codingRegistry, type Edition, pisnNumber, toMni } from '../pdus';
import type { Bench, BenchInput, Carriage, IsiSettings, Radio, Role, Timers } from './bench';
import { type DataFile, interpretData, type Path, readData } from './data-file';
import { emergencyInCommand } from './emergency';
import { accountOf, type AccountKeys } from './isi-account';
import { beside, namedFile } from './named-file';
import { loadOutsideService } from './outside-service';
import type { Pics } from './pics';
import { markedAssumed, readPics, settlePics, type Statement } from './pics-file';
import { currentBenchSchema } from './schema';
import { readSubscriberSheet } from './sheets/subscriber-sheet';
import { type Listing, listingsIn, resolveSubscribers } from './subscribers';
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
  subscribers?: string | Record<string, string | string[]>;
  provision?: { command: string[] };
  pics: string | Record<string, boolean>;
  timers?: Record<string, string>;
  codings?: Record<string, unknown>;
  allowEmergency?: boolean;
  emergencyNumbers?: string | string[];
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

function timersOf(given: BenchFile['timers'] = {}, fail: Fail): Timers {
  const entries = Object.entries(given).map(([name, text]) => {
    const ms = parseFloat(text) * (UNITS[/[a-z]+$/.exec(text)?.[0] ?? ''] ?? 0);
    return [name, ms >= 1 && ms <= LONGEST_TIMER ? ms : fail(['timers', name], 'must lie between 1ms and a day')];
  });
  return { response: 5000, silence: 1000, ...Object.fromEntries(entries) };
}

function carriageOf(given: Addresses, at: Path, fail: Fail): Carriage {
  const endpoint = (key: keyof Addresses): Endpoint | undefined => {
    if (given[key] === undefined) return undefined;
    const address = String(given[key]);
    // SIP writes the host into its headers.
    if (/[\s\p{Cc}]/u.test(address)) fail([...at, key], 'an address has no spaces and no line ends');
    return parseEndpoint(address) ?? fail([...at, key], 'the port must be at most 65535');
  };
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

export function loadPics(file: string, role: string | undefined): Pics {
  return readPics(file, role).pics;
}

/** Where a bench file is, and what it says beyond its data. */
export interface Source extends DataFile<BenchFile> {
  file?: string;
  /** The options that are marked as assumed, where the PICS is in the bench file itself. */
  assumed?: readonly string[];
}

function inputsOf({
  data: { pics, subscribers },
  file = '',
  fail,
}: Source): Partial<Record<BenchInput['key'], BenchInput>> {
  const input = (key: BenchInput['key'], named: string, otherwise: string): BenchInput =>
    namedFile(file, key, named) ?? fail([key], `"${named}" is neither ${otherwise} nor a file beside the bench file`);
  return {
    ...(typeof pics === 'string' && pics.toLowerCase() !== 'all' && { pics: input('pics', pics, '"all"') }),
    ...(typeof subscribers === 'string' && { subscribers: input('subscribers', subscribers, 'a map of profiles') }),
  };
}

function statementOf({ data: { pics, iut }, fail, assumed = [] }: Source, input: BenchInput | undefined): Statement {
  if (input) return readPics(input.file, iut.role);
  const answers = typeof pics === 'object' ? pics : { default: true };
  return settlePics({ answers, assumed, fail }, iut.role, ['pics']);
}

function listingsOf(source: Source, input: BenchInput | undefined): Listing[] {
  const { subscribers } = source.data;
  if (input) return readSubscriberSheet(input.file);
  return typeof subscribers === 'object' ? listingsIn(subscribers, source) : [];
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

function checkInit(data: BenchFile, bench: Pick<Bench, 'allowEmergency' | 'emergencyNumbers'>, fail: Fail): void {
  const links = data.radios?.map(({ pei }, i) => ({ pei, at: ['radios', i, 'pei'] })) ?? [
    { pei: data.pei, at: ['pei'] },
  ];
  for (const { pei, at } of links) {
    for (const [i, command] of (pei?.init ?? []).entries()) {
      if (ENDS_COMMAND.test(command))
        fail([...at, 'init', i], 'must be one line; give each command an item of its own');
      const emergency = bench.allowEmergency ? undefined : emergencyInCommand(command, bench);
      if (emergency) fail([...at, 'init', i], `${emergency}, and the bench file does not set allowEmergency`);
    }
  }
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
export function resolveBench(source: Source, folder: string, needsLink = true): Bench {
  const { data, fail } = source;
  checkLinks(data, fail, needsLink);
  checkCodings(data.codings ?? {}, fail);
  const { role, name, reference = false, ...iut } = data.iut;
  const place = {
    role,
    mni: toMni(data.network.mcc, data.network.mnc),
    gateway: data.gateway ?? 16_777_184,
    unknownSsi: data.unknownSsi ?? 15_999_000,
    isi: isiOf(data, fail),
    allowEmergency: data.allowEmergency ?? false,
    ...(data.emergencyNumbers && { emergencyNumbers: [data.emergencyNumbers].flat() }),
  };
  checkInit(data, place, fail);
  const inputs = inputsOf(source);
  return {
    ...place,
    folder,
    iut: { name: name || `Unnamed ${role}`, ...iut, reference },
    laboratory: data.laboratory ?? {},
    edition: data.edition ?? '2018',
    radios: data.pei
      ? [radioOf(iut.ssi ?? 0, data.pei, folder, ['pei'], fail)]
      : (data.radios ?? []).map(({ ssi, pei }, i) => radioOf(ssi, pei, folder, ['radios', i, 'pei'], fail)),
    air: data.air && { connect: carriageOf(data.air, ['air'], fail).connect, command: data.air.command },
    tap: data.tap && (data.tap.follow ? { follow: beside(folder, data.tap.follow) } : { command: data.tap.command }),
    group: data.group,
    subscribers: resolveSubscribers(listingsOf(source, inputs.subscribers), place),
    provision: data.provision?.command,
    ...statementOf(source, inputs.pics),
    ...((inputs.pics ?? inputs.subscribers) && { inputs: Object.values(inputs) }),
    timers: timersOf(data.timers, fail),
    codings: data.codings ?? {},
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
  const source = { ...readData<BenchFile>(file, currentBenchSchema(), text), file, assumed: markedAssumed(text) };
  return { ...resolveBench(source, folder, needsLink), file };
}
