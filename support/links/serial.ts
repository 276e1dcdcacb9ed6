import { type Channel, LinkError, streamChannel } from './channel';

export interface SerialSettings {
  path: string;
  baudRate: number;
  flowControl: 'none' | 'rtscts' | 'xonxoff';
}

function explain(message: string): string {
  if (/no such file|file not found/i.test(message))
    return 'no such port; check the cable, or list ports with "tnss init"';
  if (/permission denied/i.test(message))
    return 'permission denied; on Linux, join the group that owns it (often dialout)';
  if (/lock|busy|access denied/i.test(message)) return 'the port is in use by another program';
  if (/inappropriate ioctl|is a directory/i.test(message)) return 'it is not a serial port';
  return message.replace(/^Error:? /, '');
}

const CLOSE_LIMIT_MS = 500;
/** More than a last command or PPP frame, which may still be on its way out. */
const LAST_BYTES = 64;

/** Opens a port as 8N1. */
export async function openSerial({ path, baudRate, flowControl }: SerialSettings): Promise<Channel> {
  const { SerialPort } = await import('serialport');
  const software = flowControl === 'xonxoff';
  const port = new SerialPort({
    path,
    baudRate,
    rtscts: flowControl === 'rtscts',
    xon: software,
    xoff: software,
    autoOpen: false,
  });
  await new Promise<void>((resolve, reject) =>
    port.open((error) => (error ? reject(new LinkError(`cannot open ${path}: ${explain(error.message)}`)) : resolve())),
  );
  // Last bytes get a moment to leave, but flow control must not hold the port open for ever.
  const shut = async (): Promise<void> => {
    if (!port.isOpen) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, CLOSE_LIMIT_MS);
      port.write(Buffer.alloc(0), () => resolve(clearTimeout(timer)));
    });
    if (flowControl !== 'none') {
      // The system would wait in close() for bytes that flow control holds back.
      await new Promise((resolve) => setTimeout(resolve, Math.ceil((LAST_BYTES * 10_000) / baudRate)));
      await new Promise((resolve) => port.flush(resolve));
    }
    await new Promise((resolve) => port.close(resolve));
  };
  return streamChannel(port, shut);
}
