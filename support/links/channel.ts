import type { Duplex } from 'node:stream';
import type { Clock } from './clock';

/** A link could not be opened or was lost. The message is for the user, and names the link. */
export class LinkError extends Error {}

/**
 * Two-way carriage of bytes. On a stream channel the chunks are arbitrary;
 * on a message channel each write and each `onData` is one whole message.
 */
export interface Channel {
  write(bytes: Buffer): void;
  /** Closes from this end, without calling this end's `onClose`. Safe to repeat. */
  close(): Promise<void>;
  onData: (bytes: Buffer) => void;
  /** The far end or the medium went away. Called at most once. */
  onClose: (reason: string) => void;
}

export const ignore = (): void => undefined;

/** Two channels joined in memory. Delivery goes through the clock, so a write never re-enters its caller. */
export function pipe(clock: Clock): [Channel, Channel] {
  let open = true;
  const end = (other: () => Channel): Channel => ({
    write(bytes) {
      if (open) clock.after(0, () => other().onData(bytes));
    },
    async close() {
      if (open) clock.after(0, () => other().onClose('closed by the far end'));
      open = false;
    },
    onData: ignore,
    onClose: ignore,
  });
  const a: Channel = end(() => b);
  const b: Channel = end(() => a);
  return [a, b];
}

export const MAX_UNSENT_BYTES = 4 * 2 ** 20;

/** A channel over a socket, a serial port or a child's standard streams. `shut` releases the resource. */
export function streamChannel(stream: Duplex, shut: () => Promise<void>): Channel {
  let open = true;
  let shutting: Promise<void> | undefined;
  const channel: Channel = {
    write(bytes) {
      if (open && stream.writableLength > MAX_UNSENT_BYTES) lost('the far end has stopped reading');
      if (open) stream.write(bytes);
    },
    close() {
      open = false;
      return (shutting ??= shut());
    },
    onData: ignore,
    onClose: ignore,
  };
  const lost = (reason: string): void => {
    if (!open) return;
    void channel.close();
    channel.onClose(reason);
  };
  stream.on('data', (bytes: Buffer) => open && channel.onData(bytes));
  stream.on('error', (error) => lost(error.message));
  stream.on('end', () => lost('closed by the far end'));
  stream.on('close', () => lost('closed by the far end'));
  return channel;
}
