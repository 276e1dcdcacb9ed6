/** A live bench's tap: a growing log, or a command's output, through the readers of recordings. */
import { accessSync, constants, statSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { type Bench, codecOptions, type TapSettings } from '../bench/bench';
import { explainFileError } from '../bench/text-file';
import { CodecError } from '../codec';
import { LinkError } from '../links/channel';
import { spawnChannel } from '../links/child';
import { realClock, sleep } from '../links/clock';
import type { OpenTap, TapListener } from '../links/tap';
import type { RecordingEvent } from '../recordings/reader';
import { Recording } from '../recordings/recording';
import { bytesOf } from '../recordings/source';
import { decodePdu } from '../recordings/traffic';

interface Source extends OpenTap {
  name: string;
  bytes: AsyncIterable<Buffer>;
}

function followed(path: string): Source {
  let isFile: boolean;
  try {
    accessSync(path, constants.R_OK);
    isFile = statSync(path).isFile();
  } catch (error) {
    throw new LinkError(`cannot read ${path}: ${explainFileError(error)}`);
  }
  if (!isFile) throw new LinkError(`${path} is not a file; read a pipe with "command: [cat, ...]"`);
  const stop = new AbortController();
  const bytes = bytesOf(path, { follow: true, fromEnd: true, signal: stop.signal });
  return { name: path, bytes, close: async () => stop.abort() };
}

async function started(command: readonly string[], folder: string): Promise<Source> {
  const channel = await spawnChannel(command, folder);
  const bytes = new PassThrough();
  channel.onData = (piece) => void (bytes.writable && bytes.write(piece));
  channel.onClose = () => void bytes.end();
  const close = async (): Promise<void> => {
    bytes.end();
    await channel.close();
  };
  return { name: `the output of "${command[0]}"`, bytes, close };
}

function pass(event: RecordingEvent, bench: Bench, listener: TapListener): void {
  if (event.kind === 'restart') return listener.gap('the program that writes the log has restarted');
  if (event.kind === 'lost') return listener.gap(`a part of the log is unreadable: ${event.what}`);
  const { ssi, direction, bits, doubtful } = event;
  if (ssi === undefined) return listener.gap('the log has a PDU without its address');
  if (doubtful && decodePdu(event, codecOptions(bench)) instanceof CodecError)
    return listener.gap('the log has a PDU that was not received whole');
  const uplink = direction === 'uplink';
  listener.pdu({ ssi, group: event.group ?? (!uplink && ssi === bench.group), bits, uplink });
}

/** Throws LinkError if the file cannot be read or the command cannot be started. */
export async function openTap(bench: Bench, listener: TapListener): Promise<OpenTap> {
  const { follow, command = [] } = bench.tap as TapSettings;
  const source = follow === undefined ? await started(command, bench.folder) : followed(follow);
  let isWanted = true;
  const read = async (): Promise<string> => {
    for await (const events of new Recording(source.name).read(source.bytes))
      for (const event of isWanted ? events : []) pass(event, bench, listener);
    return `${source.name} has ended`;
  };
  const reading = read()
    .catch((error: Error) => error.message)
    .then((why) => isWanted && listener.ended(why));
  // A command takes a moment to reach its log, and may first print old lines.
  await sleep(realClock, bench.timers.silence);
  return {
    async close() {
      isWanted = false;
      await source.close();
      await reading;
    },
  };
}
