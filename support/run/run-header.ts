import { basename } from 'node:path';
import { parseDocument } from 'yaml';
import { sha256 } from '../bench/digest';
import { type Bench, type Carriage, type IsiSettings, radioName } from '../bench/bench';
import { VERSION } from '../bench/home';
import { keptCopy } from '../bench/kept-copy';
import { readText } from '../bench/text-file';
import { CATALOGUE_FILE } from '../suite/catalogue';
import { unrun } from './case-result';
import type { PlannedCase } from '../suite/plan';
import type { BenchLayout, BenchRecord, CaseResult } from '../judge/results';
import type { Session } from './session';
import { locate, type Suite } from '../suite/suite';
import { codingValue } from '../codec';
import { tcpAddressOf } from '../links/serial';
import { showEndpoint } from '../links/tcp';
import { codingRegistry, showMni } from '../pdus';
import { type RunRecord, TAP_LINK } from '../report/record';
import { suiteDigest } from '../report/store';
import { sortKey } from '../report/text';
import { outsideServiceRecords } from '../services';
import type { Setup } from './setup';

function transportInWords({ transport, protocol, mediaType, account }: IsiSettings): string {
  if (transport === 'tpkt') return transport;
  return [`${transport} over ${protocol}`, mediaType, account && 'with digest credentials'].filter(Boolean).join(', ');
}

function linksOf(bench: Bench): Record<string, string> {
  const simulated = bench.file === undefined;
  const where = ({ connect, listen }: Carriage): string =>
    simulated
      ? 'in memory'
      : [connect && `to ${showEndpoint(connect)}`, listen && `listening on ${showEndpoint(listen)}`]
          .filter(Boolean)
          .join(', ');
  const links = bench.radios.map(({ port, drivers }, index) => {
    const serial = !port
      ? 'no serial port'
      : simulated
        ? 'in memory'
        : tcpAddressOf(port.path)
          ? `${port.path}, raw TCP`
          : `${port.path}, ${port.baudRate} baud, flow control ${port.flowControl}`;
    return [bench.role === 'live' ? `PEI of ${radioName(bench, index)}` : 'PEI', `${drivers.join(' and ')}; ${serial}`];
  });
  const { air, isi, tap } = bench;
  if (tap)
    links.push([TAP_LINK, tap.command ? `the program ${tap.command.join(' ')}` : `${tap.follow ?? 'in memory'}`]);
  if (air) links.push(['Air link', air.command ? `the program ${air.command.join(' ')}` : where(air)]);
  for (const one of isi?.neighbours ?? []) {
    links.push([
      `ISI as ${one.name} (${showMni(one.mni)})`,
      `${isi && transportInWords(isi)}; ${where((one.connect ?? one.listen) ? one : (isi ?? {}))}`,
    ]);
  }
  return Object.fromEntries(links);
}

function layoutOf({
  mni,
  group,
  gateway,
  unknownSsi,
  subscribers,
  allowEmergency,
  emergencyNumbers,
  codings,
  air,
  radios,
  isi,
}: Bench): BenchLayout {
  const neighbours = (isi?.neighbours ?? []).map(({ connect, listen, name, mni: network, number }) => ({
    name,
    mni: network,
    number,
    ownLink: (connect ?? listen) !== undefined,
  }));
  return {
    ...{ mni, group, gateway, unknownSsi, subscribers, allowEmergency, emergencyNumbers, codings },
    air: air !== undefined,
    radios: radios.map(({ ssi, drivers }) => ({ ssi, drivers })),
    isi: isi && { number: isi.number, neighbours },
  };
}

export function benchRecord({ bench, codec, identified }: Session): BenchRecord {
  const { role, iut, laboratory, edition, file, pics, assumed, inputs, timers } = bench;
  const codings = [...codingRegistry.values()].map((coding) => ({
    id: coding.id,
    value: codingValue(coding, codec),
    confirmed: coding.settled === true || coding.id in (codec.codings ?? {}),
    reason: coding.reason,
  }));
  const digest = file === undefined ? undefined : sha256(keptCopy(file));
  return {
    role,
    iut,
    laboratory,
    edition,
    file,
    digest,
    network: showMni(bench.mni),
    links: linksOf(bench),
    identified: { ...identified },
    pics,
    assumed,
    inputs,
    timers,
    codings,
    services: outsideServiceRecords(),
    layout: layoutOf(bench),
  };
}

export function pendingResult({ test }: PlannedCase, why: string): CaseResult {
  return { ...unrun(test, 'NOT_RUN', why), pending: true };
}

/** The title and version at the head of each catalogue. */
function standardsOf({ files }: Suite): RunRecord['standards'] {
  const heads = Object.keys(files)
    .filter((file) => basename(file) === CATALOGUE_FILE)
    .flatMap((file) => {
      const lines = readText(locate(file)).match(/^(standard|title|version):.*$/gm) ?? [];
      const head = parseDocument(lines.join('\n'), { schema: 'failsafe' }).toJS() as Record<string, string> | null;
      return head?.standard ? [{ standard: head.standard, title: head.title, version: head.version }] : [];
    });
  return heads
    .filter(({ standard }, i) => heads.findIndex((head) => head.standard === standard) === i)
    .sort((a, b) => (sortKey(a.standard) < sortKey(b.standard) ? -1 : 1));
}

/** The results of a run before any case has run. */
export function initialResults(
  { suite, sessions, fault, selected, others }: Setup,
  settings: Pick<RunRecord, 'strict' | 'repeat' | 'shard' | 'selection' | 'seed'>,
): RunRecord {
  const roles = sessions.flatMap(({ bench }) => (bench.role === 'live' ? ['terminal', 'swmi'] : [bench.role]));
  const named = new Set([...selected, ...others].flatMap(({ test }) => test.summary.requirements));
  const edition = sessions[0]?.bench.edition;
  return {
    version: 1,
    harness: { version: VERSION },
    suite: { digest: suiteDigest(suite.files), files: suite.files },
    startedAt: new Date().toISOString(),
    ...settings,
    fault: fault?.id,
    standards: standardsOf(suite),
    benches: sessions.map(benchRecord),
    requirements: [...suite.catalogue.values()].filter(
      (one) =>
        named.has(one.id) ||
        ((one.role === 'both' || roles.includes(one.role)) && (one.edition ?? edition) === edition),
    ),
    excluded: others.filter(({ skip }) => skip?.verdict !== 'NOT_APPLICABLE').map(({ test }) => test.summary),
    testCases: selected.map((planned) => ({
      ...(planned.skip
        ? unrun(planned.test, planned.skip.verdict, planned.skip.reason)
        : pendingResult(planned, 'the run did not reach this case')),
      bench: sessions.indexOf(planned.session),
    })),
  };
}
