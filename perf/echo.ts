import { connect } from 'node:net';
import { SerialPort } from 'serialport';

// The yardstick for answer times: sends back whatever comes, on a serial port and on a socket.
const [path = '', port] = process.argv.slice(2);
for (const stream of [
  new SerialPort({ path, baudRate: 115_200 }),
  connect({ host: '127.0.0.1', port: Number(port), noDelay: true }),
]) {
  stream.on('data', (bytes) => stream.write(bytes));
}
