import { closeSync, writeSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { ReadStream } from 'node:tty';
import { type Channel, LinkError, streamChannel } from './channel';

interface NativePty {
  open(columns: number, rows: number): { master: number; slave: number; pty: string };
}

function nativePty(): NativePty {
  try {
    // Only the package's native part is used: its wrapper can only attach a pty to a program.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require(`@lydell/node-pty-${process.platform}-${process.arch}/pty.node`) as NativePty;
  } catch {
    throw new LinkError('this system cannot make a pseudo-terminal; give one end of a null-modem pair with --serial');
  }
}

/** Makes a pseudo-terminal. Another program opens `path` as a serial port, and the channel is its far end. */
export function openPty(): { path: string; channel: Channel } {
  // The slave stays open here, so that the pty outlives the programs that come and go on it.
  const { master, slave, pty } = nativePty().open(80, 24);
  const input = new ReadStream(master);
  const stream = new PassThrough();
  input.on('data', (bytes) => stream.push(bytes)).on('error', (error) => stream.destroy(error));
  const channel = streamChannel(stream, async () => {
    input.destroy();
    closeSync(slave);
  });
  const { close } = channel;
  let open = true;
  channel.close = () => ((open = false), close());
  channel.write = (bytes) => {
    try {
      if (open) writeSync(master, bytes);
    } catch (error) {
      // Nobody is reading, and the line's buffer is full: as on a real line, the bytes are lost.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
  };
  return { path: pty, channel };
}
