import { readdirSync } from 'node:fs';

export interface Port {
  path: string;
  description: string;
}

/** Without udevadm, as in a container, serialport cannot list ports, but the device names still tell. */
function deviceFiles(): Port[] {
  try {
    return readdirSync('/dev')
      .filter((name) => /^tty(USB|ACM|AMA|S)\d+$/.test(name))
      .map((name) => ({ path: `/dev/${name}`, description: '' }));
  } catch {
    return [];
  }
}

/** The computer's serial ports, those on USB first. None is opened. */
export async function listPorts(): Promise<Port[]> {
  const { SerialPort } = await import('serialport');
  const ports = await SerialPort.list().then(
    (found) =>
      found.map(({ path, manufacturer, vendorId, productId }) => ({
        path,
        description: [manufacturer, vendorId && `USB ${vendorId}:${productId}`].filter(Boolean).join(', '),
      })),
    deviceFiles,
  );
  const builtIn = ({ path }: Port): number => Number(/ttyS\d+$/.test(path));
  return ports.sort((a, b) => builtIn(a) - builtIn(b) || a.path.localeCompare(b.path, 'en', { numeric: true }));
}
