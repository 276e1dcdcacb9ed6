import { once } from 'node:events';
import type { Call } from '../../calls/call';
import type { CodecOptions } from '../../codec';
import { EXIT } from '../../judge/results';
import { callHeading, messageLine } from '../../recordings/listing';
import type { FoundPdu } from '../../recordings/reader';
import { readersWith } from '../../recordings/readers';
import { Recording } from '../../recordings/recording';
import { bytesOf, sourceName } from '../../recordings/source';
import { BATCH_MESSAGES, decodePdu, messagesOf, type RecordedMessage, RecordedTraffic } from '../../recordings/traffic';
import { recordingLines } from '../../report/recorded';
import { printable } from '../../report/text';
import { asJson, type CodecChoice, optionsOf } from './codec';

interface Options extends CodecChoice {
  from: string;
  follow?: boolean;
  json?: boolean;
  reader?: string[];
}

/** Gives the text for each message as it comes, and for the calls as they end. */
interface View {
  message(message: RecordedMessage, found: FoundPdu): string;
  ended(calls: Call[]): string;
}

const JSON_VIEW: View = {
  message({ place, bits, coded, error, call, copy, stamp, where }, { direction, ssi = null, time = null }) {
    const more = { ssi, group: place.group, bits, time, stamp, where, call: call?.number, copy: copy || undefined };
    if (!coded) return `${JSON.stringify({ as: direction, error: error?.message, ...more })}\n`;
    const { pdu, ...fields } = coded.value;
    return asJson({ ...coded, as: direction, pdu, fields }, more);
  },
  ended: () => '',
};

/** Calls that overlap cannot be kept apart while they go on, so each line has its call's number. */
const liveView = (codec: CodecOptions): View => ({
  message: (message) =>
    `${(message.call ? `#${message.call.number}` : '').padEnd(6)}${printable(messageLine(message, codec))}\n`,
  ended: () => '',
});

function groupedView(codec: CodecOptions): View {
  let outsideCalls: RecordedMessage[] = [];
  const block = (heading: string, messages: RecordedMessage[]): string =>
    `${heading}\n${messages.map((one) => `  ${printable(messageLine(one, codec))}\n`).join('')}\n`;
  return {
    message(message) {
      if (!message.call) outsideCalls.push(message);
      return '';
    },
    ended(calls) {
      const blocks = calls.map((call) => block(callHeading(call), messagesOf(call)));
      if (outsideCalls.length > 0) blocks.push(block('Outside calls', outsideCalls));
      outsideCalls = [];
      return blocks.join('');
    },
  };
}

export async function decodeRecording(options: Options): Promise<number> {
  const { from, follow, json } = options;
  const codec = await optionsOf(options);
  const view = json ? JSON_VIEW : follow ? liveView(codec) : groupedView(codec);
  const recording = new Recording(sourceName(from), readersWith(options.reader));
  const traffic = new RecordedTraffic();
  const stop = new AbortController();
  if (follow) for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());

  let count = 0;
  for await (const events of recording.read(bytesOf(from, { follow, signal: stop.signal }))) {
    let text = '';
    for (const event of events) {
      if (event.kind === 'lost') traffic.lost(event.what, event.where);
      else if (event.kind === 'restart') text += view.ended(traffic.takeAll());
      else {
        const message = traffic.follow(event, decodePdu(event, codec));
        if (message) text += view.message(message, event);
        if (message && ++count % BATCH_MESSAGES === 0) text += view.ended(traffic.takeEnded());
      }
    }
    if (text !== '' && !process.stdout.write(text)) await once(process.stdout, 'drain');
  }
  process.stdout.write(view.ended(traffic.takeAll()));
  const summary = traffic.summary(recording.name, recording.reader);
  console.error(recordingLines(summary).map(printable).join('\n'));
  return count > 0 ? EXIT.ok : EXIT.usage;
}
