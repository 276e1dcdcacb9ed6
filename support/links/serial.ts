import { type Channel, LinkError, streamChannel } from './channel';
import { connectTcp, type Endpoint, parseEndpoint } from './tcp';

export interface SerialSettings {
  /** A device, or the TCP address of a serial server. The server then owns the baud rate and the flow control. */
  path: string;
  baudRate: number;
  flowControl: 'none' | 'rtscts' | 'xonxoff';
}

const SCHEME = /^[a-z][a-z0-9+]+:\/\//i;
const CONNECT_LIMIT_MS = 5000;

/** The address in a path of the form tcp://HOST:PORT or HOST:PORT. Device names have colons only behind a slash. */
export function tcpAddressOf(path: string): Endpoint | undefined {
  const address = path.replace(/^tcp:\/\/(.*?)\/?$/i, '$1');
  const endpoint = /^(?!com\d+:)[^/\\]+:\d+$/i.test(address) ? parseEndpoint(address) : undefined;
  return endpoint?.port ? endpoint : undefined;
}

/** What is wrong with a path that is meant as an address, and is none. */
export function problemWithPath(path: string): string | undefined {
  const meantAsAddress = SCHEME.test(path) || /^[^/\\]*:\d+$/.test(path);
  if (!meantAsAddress || tcpAddressOf(path)) return undefined;
  return `"${path}" is neither a serial port nor a raw TCP address such as tcp://192.0.2.7:4001`;
}

export function showSettings({ path, baudRate, flowControl }: SerialSettings): string {
  if (tcpAddressOf(path)) return 'raw TCP';
  return `${baudRate} baud with ${flowControl === 'none' ? 'no' : flowControl} flow control`;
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

/** Opens a device as 8N1, or connects to a serial server. */
export async function openSerial(settings: SerialSettings): Promise<Channel> {
  const problem = problemWithPath(settings.path);
  if (problem) throw new LinkError(problem);
  const address = tcpAddressOf(settings.path);
  return address ? connectTcp(address, CONNECT_LIMIT_MS) : openDevice(settings);
}

async function openDevice({ path, baudRate, flowControl }: SerialSettings): Promise<Channel> {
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
