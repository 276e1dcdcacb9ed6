import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { BenchFile } from '../../support/bench/bench-file';
import { realSite, type Site } from '../../support/run/wiring';
import { benchOf, referenceBenchFile, worldFor } from '../../support/run/reference-bench';
import { LinkError, pipe } from '../../support/links/channel';
import { type Clock, realClock, VirtualClock } from '../../support/links/clock';
import { tpkt } from '../../support/links/isi/tpkt';
import { openPty } from '../../support/links/pty';
import { listenTcp, showEndpoint } from '../../support/links/tcp';
import { PeiPort } from '../../support/reference/terminal/pei-port';
import { serveAir } from '../../support/reference/world';
import { scratch } from '../cli';
import { Line } from './line';

export type Kind = 'at' | 'tnp1' | 'swmi' | 'live';

/** A reference IUT behind lines that can misbehave. It keeps its calls and its database when the harness reconnects. */
export class Rig {
  readonly file: BenchFile;
  readonly lines: Line[];
  /** Restarts the IUT: its calls are gone, and a radio is back in AT mode with the echo on. */
  readonly restart: () => void;
  site!: Site;
  close = async () => this.stopPorts();
  private ports: PeiPort[] = [];

  constructor(
    readonly kind: Kind,
    readonly clock: Clock,
    timers?: BenchFile['timers'],
  ) {
    const terminal = kind === 'at' || kind === 'tnp1';
    this.file = referenceBenchFile(terminal ? 'terminal' : kind, { driver: terminal ? kind : undefined });
    this.file.timers = { ...this.file.timers, ...timers };
    const world = worldFor(benchOf(this.file), clock, {});
    const kinds = terminal
      ? (['pei', 'air'] as const)
      : kind === 'swmi'
        ? (['air', 'isi'] as const)
        : (['pei', 'pei'] as const);
    const [first, second] = (this.lines = kinds.map((one) => new Line(one, clock)));
    this.restart = () => {
      this.stopPorts();
      if (kind === 'swmi') {
        const swmi = world.swmi();
        serveAir(first.device, swmi);
        second.onPlugged = () => swmi.isi.attach(second.device);
        second.onUnplugged = () => swmi.isi.detach();
      } else {
        const radios = terminal ? [world.terminal()] : world.liveRadios();
        this.ports = radios.map((radio, i) => new PeiPort(this.lines[i].device, radio));
        if (terminal) serveAir(second.device, radios[0]);
      }
    };
    this.restart();
  }

  line(kind: Line['kind']) {
    return this.lines.find((one) => one.kind === kind)!;
  }

  private stopPorts() {
    for (const port of this.ports) port.stop();
  }
}

export function rigInMemory(kind: Kind) {
  const clock = new VirtualClock();
  const rig = new Rig(kind, clock);
  const bench = benchOf(rig.file);
  const reach = async (line: Line) => {
    if (!line.reachable) throw new LinkError('nothing is there');
    const [near, far] = pipe(clock);
    line.plug(far);
    return near;
  };
  const wiring: ReturnType<Site['wire']> = {
    serial: (radio) => reach(rig.lines[bench.radios.indexOf(radio)]),
    air: () => reach(rig.line('air')),
    isi: () => reach(rig.line('isi')),
  };
  rig.site = { bench, clock, wire: () => wiring };
  return rig;
}

/** On ptys and loopback sockets. A symbolic link plays the device node that comes and goes with a USB cable. */
export async function rigOnWires(kind: Exclude<Kind, 'live'>, timers: BenchFile['timers']) {
  const rig = new Rig(kind, realClock, timers);
  const closers = [rig.close];
  let open = true;
  for (const line of rig.lines) {
    if (line.kind === 'pei') {
      const node = (rig.file.pei!.path = join(scratch(), 'ttyRadio'));
      line.onReachable = (reachable) => {
        rmSync(node, { force: true });
        if (!reachable || !open) return;
        const { path, channel } = openPty();
        symlinkSync(path, node);
        line.plug(channel);
      };
      line.restore();
    } else {
      const listener = await listenTcp({ host: '127.0.0.1', port: 0 }, (channel) =>
        line.reachable ? line.plug(line.kind === 'isi' ? tpkt(channel) : channel) : void channel.close(),
      );
      closers.push(listener.close);
      rig.file[line.kind]!.connect = showEndpoint(listener.endpoint);
    }
  }
  rig.close = async () => {
    open = false;
    for (const line of rig.lines) line.drop(Infinity);
    for (const close of closers) await close();
  };
  rig.site = realSite(benchOf(rig.file));
  return rig;
}
