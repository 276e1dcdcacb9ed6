import {
  type Channel,
  type DriverContext,
  type Identity,
  LineSplitter,
  NoAnswerError,
  type Primitive,
  type SapDriver,
  Signal,
} from 'tetra-ss-conformance';

/**
 * A driver for a made-up vendor protocol, one line a message:
 *   to the radio:    PING | CALL <ssi> <clir> | ANSWER | END
 *   from the radio:  PONG | RING <ssi or -> [<external number>] | UP | DOWN
 */
const ABILITIES: Record<string, string[]> = {
  'TNCC-SETUP request': ['calledParty', 'basicServiceInformation', 'hookMethodSelection'],
  'TNCC-SETUP indication': [],
  'TNCC-SETUP response': [],
  'TNCC-SETUP confirm': [],
  'TNCC-RELEASE request': [],
  'TNCC-RELEASE indication': [],
  'TNSS-CLIR-INVOCATION request': ['clirInvocation'],
  'TNSS-CLIP-INFORM1 indication': ['callingLineIdentity', 'externalSubscriberNumber'],
};

export default function vendorDriver(context: DriverContext): SapDriver {
  const signal = new Signal(context.clock);
  let port: Channel;
  let clir = 0;
  let pongs = 0;

  const trace = (inbound: boolean, line: string): void =>
    context.traffic({ link: 'at', inbound, name: line.split(' ')[0], raw: { format: 'text', data: line } });

  function send(line: string): void {
    trace(false, line);
    port.write(Buffer.from(`${line}\n`));
  }

  function receive(line: string): void {
    const [word, caller, externalSubscriberNumber] = line.split(' ');
    const deliver = (name: string, parameters = {}): void => context.deliver({ name, parameters });
    trace(true, line);
    if (word === 'PONG') pongs++;
    if (word === 'UP') deliver('TNCC-SETUP confirm');
    if (word === 'DOWN') deliver('TNCC-RELEASE indication');
    if (word === 'RING') {
      deliver('TNCC-SETUP indication');
      const callingLineIdentity = caller === '-' ? undefined : { ssi: Number(caller) };
      deliver('TNSS-CLIP-INFORM1 indication', { callingLineIdentity, externalSubscriberNumber });
    }
    signal.notify();
  }

  async function sync(): Promise<void> {
    const before = pongs;
    send('PING');
    if (!(await signal.until(() => pongs > before, context.timers.response))) throw new NoAnswerError('no PONG came');
  }

  return {
    name: 'vendor',
    can: (primitive, parameters) =>
      primitive in ABILITIES && parameters.every((key) => ABILITIES[primitive].includes(key)),
    async open() {
      port = await context.openPort();
      const lines = new LineSplitter(
        256,
        (line) => receive(line.toString()),
        () => context.disturbed('an overlong line'),
      );
      port.onData = (bytes) => void lines.feed(bytes);
      await sync();
      return { manufacturer: 'Example vendor' };
    },
    async issue({ name, parameters }: Primitive) {
      if (name === 'TNSS-CLIR-INVOCATION request') clir = Number(parameters.clirInvocation);
      if (name === 'TNCC-SETUP request') send(`CALL ${(parameters.calledParty as Identity).ssi} ${clir}`);
      if (name === 'TNCC-SETUP response') send('ANSWER');
      if (name === 'TNCC-RELEASE request') send('END');
    },
    sync,
    async reset() {
      clir = 0;
      await sync();
    },
    close: async () => undefined,
  };
}
