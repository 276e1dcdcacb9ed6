import type { AirAddress } from '../calls/message';
import type { AirLink, AirPdu, Below } from '../links/air';
import { because, type DeliveryReport, type Registration } from '../links/air-reports';
import { Signal } from '../links/clock';
import type { Stage } from './tester';

const named = ({ ssi, group }: Registration | AirAddress): string => `${group ? 'group' : 'user'} ${ssi}`;

/** The link remembers thousands of PDUs. That must not keep their cases in memory once nobody can judge them again. */
function reportingTo(watch: WeakRef<BridgeWatch>, pdu: AirPdu & Below, name: string): (report: DeliveryReport) => void {
  return (report) => watch.deref()?.reported(report, pdu, name);
}

/** Heeds what the bridge reports in one case. What never reached the IUT can be neither passed nor failed. */
export class BridgeWatch {
  /** The names of the PDUs whose promised report is still to come, by id. */
  private readonly unreported = new Map<number, string>();
  private readonly signal: Signal;
  private readonly weakly = new WeakRef(this);

  constructor(private readonly stage: Stage) {
    this.signal = new Signal(stage.session.clock);
  }

  send(air: AirLink, pdu: AirPdu & Below, name: string): void {
    const id = air.deliveries.expect(reportingTo(this.weakly, pdu, name));
    if (air.promises.deliveries) this.unreported.set(id, name);
    air.send({ id, ...pdu });
  }

  checkAddressee(air: AirLink, address: AirAddress): void {
    if (this.takesPart(address)) this.check(air, address);
  }

  reported(report: DeliveryReport, pdu: AirPdu & Below, name: string): void {
    if (report.result === 'lost')
      this.stage.recorder.disturbed(`air link: the bridge reports ${name} lost, at ${named(pdu)}${because(report)}`);
    // A PDU that is to be acknowledged may be lost after it has been sent.
    if (report.result !== 'sent' || !pdu.acknowledged) this.unreported.delete(report.id ?? 0);
    this.signal.notify();
  }

  /** A party that a step has just brought in. One that the hello did not name is registered now. */
  async admit({ ssi, group }: AirAddress): Promise<void> {
    const { session, bench } = this.stage;
    const { air, clock } = session;
    if (!air) return;
    await air.register({ users: group ? [] : [ssi], groups: group ? [ssi] : [] }, clock, bench.timers.response);
    this.check(air, { ssi, group });
  }

  registration(registration: Registration): void {
    const { recorder } = this.stage;
    const { ssi, group = false, registered } = registration;
    if (!this.takesPart({ ssi, group })) return;
    if (registered) recorder.note(`air link: the bridge reports ${named(registration)} registered`);
    else this.absent(registration);
  }

  /** Waits for the reports that the bridge has promised, since the last of them may tell of a loss. */
  async settle(): Promise<void> {
    const { recorder, bench, session } = this.stage;
    if (session.air) await this.signal.until(() => this.unreported.size === 0, bench.timers.response);
    const [name] = this.unreported.values();
    if (name) recorder.disturbed(`air link: the bridge promised delivery reports, and gave no final one for ${name}`);
    this.unreported.clear();
  }

  private takesPart(address: AirAddress): boolean {
    const { bench, cast } = this.stage;
    if (bench.role === 'swmi') return cast.at(address) !== undefined;
    return address.ssi === (address.group ? bench.group : bench.iut.ssi);
  }

  private check(air: AirLink, address: AirAddress): void {
    const known = air.registrations.of(address);
    if (known?.registered === false) this.absent(known);
    else if (!known && air.promises.registrations && !address.group)
      this.stage.recorder.disturbed(`air link: the bridge has not reported ${named(address)} registered`);
  }

  private absent(registration: Registration): void {
    const what = `${named(registration)} ${registration.group ? 'detached' : 'not registered'}`;
    this.stage.recorder.disturbed(`air link: the bridge reports ${what}${because(registration)}`);
  }
}
