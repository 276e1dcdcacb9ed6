import { createHash } from 'node:crypto';
import { type Bench, codecOptions } from '../bench/bench';
import type { CodecOptions } from '../codec';
import type { Knowledge, Monitor } from '../judge/monitor';
import { allMonitors, knowledgeOf } from '../judge/monitors';
import type { RecordingSummary } from '../report/record';
import type { Catalogue } from '../suite/catalogue';
import type { Pseudonyms } from './pseudonyms';
import type { FoundPdu, RecordingReader } from './reader';
import { Recording } from './recording';
import { Stretches } from './stretches';
import { type Side, Tally } from './tally';
import { decodePdu, type RecordedMessage, RecordedTraffic } from './traffic';

const DEFAULT_RESPONSE_MS = 5000;

/** A live bench's PICS is that of the network and its radios together. */
export const describes = (bench: Bench | undefined, side: Side): bench is Bench =>
  bench?.role === side || bench?.role === 'live';

function knowledgeFor({ role = 'swmi' }: Monitor, bench: Bench | undefined): Knowledge {
  if (!bench)
    return { mni: 0, pics: {}, codec: {}, responseMs: DEFAULT_RESPONSE_MS, profilesOf: () => [], recorded: true };
  const { profilesOf, ...known } = knowledgeOf(bench);
  const listed = Object.values(bench.subscribers).flat();
  const profiles = new Map(listed.map((one) => [one.mni * 2 ** 24 + one.ssi, profilesOf(one)]));
  return {
    ...known,
    pics: describes(bench, role) ? bench.pics : {},
    profilesOf: ({ mni, ssi }) => profiles.get(mni * 2 ** 24 + ssi) ?? [],
    recorded: true,
  };
}

export const deniedOption = ({ monitor, standing }: Tally): string | undefined =>
  monitor.pics?.find((option) => standing.known.pics[option] === false);

/** Holds recordings against the monitors. With `pseudonyms`, the bench must have been through them. */
export class RecordingJudge {
  readonly tallies: Tally[];
  readonly summaries: RecordingSummary[] = [];
  private readonly codec: CodecOptions;

  constructor(
    catalogue: Catalogue,
    private readonly bench?: Bench,
    private readonly pseudonyms?: Pseudonyms,
  ) {
    this.codec = bench ? codecOptions(bench) : {};
    this.tallies = allMonitors().map(
      (monitor) =>
        new Tally(monitor, {
          known: knowledgeFor(monitor, bench),
          hasPics: describes(bench, monitor.role ?? 'swmi'),
          level: catalogue.get(monitor.requirement)?.level ?? 'shall',
        }),
    );
  }

  async read(
    file: string,
    source: AsyncIterable<Buffer> | Iterable<Buffer>,
    readers?: readonly RecordingReader[],
  ): Promise<void> {
    const { bench, pseudonyms } = this;
    const name = pseudonyms ? `recording ${this.summaries.length + 1}` : file;
    const applicable = this.tallies.filter((tally) => !deniedOption(tally));
    const traffic = new RecordedTraffic(bench?.group === undefined ? [] : [bench.group], bench?.timers.response);
    const stretches = new Stretches(traffic, (stretch) => applicable.forEach((tally) => tally.watch(stretch, name)));
    const hash = createHash('sha256');
    async function* hashed(): AsyncGenerator<Buffer> {
      for await (const piece of source) {
        hash.update(piece);
        yield piece;
      }
    }

    const recording = new Recording(file, readers);
    for await (const events of recording.read(hashed())) {
      for (const event of events) {
        const message = event.kind === 'pdu' ? this.follow(event, traffic) : undefined;
        if (message) stretches.add(message);
        else if (event.kind === 'restart') stretches.flush();
        else if (event.kind === 'lost')
          traffic.lost(pseudonyms ? event.what.replace(/\d/g, '#') : event.what, event.where);
      }
    }
    stretches.flush();
    const digest = pseudonyms ? undefined : hash.digest('hex');
    this.summaries.push({ ...traffic.summary(name, recording.reader), digest });
  }

  private follow(found: FoundPdu, traffic: RecordedTraffic): RecordedMessage | undefined {
    const read = decodePdu(found, this.codec);
    if (!this.pseudonyms) return traffic.follow(found, read);
    const disguised = this.pseudonyms.pdu(found, read, this.codec);
    return disguised ? traffic.follow(...disguised) : void traffic.lost('PDU that cannot be anonymized', found.where);
  }
}
