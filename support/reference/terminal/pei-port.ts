import { bitsToBytes, bytesToBits, CodecError, codingValue, decode, encode, leniently } from '../../codec';
import { fieldsOf } from '../../links/at/fields';
import { formatAtIdentity } from '../../links/at/identities';
import { RESULT_FIELDS } from '../../links/at/results';
import { type Channel, ignore } from '../../links/channel';
import { LineSplitter } from '../../links/lines';
import { tryDecode } from '../../links/monitor';
import { PppLink } from '../../links/ppp/link';
import { codings, TE_CONTROLS_CALLS, tnp1, type Tnp1Pdu } from '../../pdus';
import { bitWire, type Envelope, Outlet, type Wire } from '../rig';
import { AtCalls, CME } from './at-calls';
import type { Terminal } from './terminal';

const IDENTIFICATION = { GMI: 'tnss', GMM: 'Reference terminal', GMR: '1' };
const REPORT = { unrecognized: 1, illegalStructure: 4 };
const MAX_COMMAND = 512;

function lineWire(line: string): Wire<string> {
  const [name = '', fields] = [line.split(':')[0], fieldsOf(line)];
  const names: readonly string[] = RESULT_FIELDS[name as keyof typeof RESULT_FIELDS] ?? [];
  const changed = (index: number): string =>
    `${name}: ${fields.map((field, i) => (i === index ? `${field.slice(0, -1)}${Number(field.at(-1)) ^ 1}` : field)).join(',')}`;
  return {
    names: [name],
    payload: line,
    cut: () => `${name}: ${fields[0]}`,
    changes: () =>
      fields.flatMap((field, i) =>
        field === '' ? [] : [{ pdu: name, element: names[i] ?? `Field ${i + 1}`, payload: changed(i) }],
      ),
  };
}

/** The reference terminal's serial port: AT commands, and TNP1 over PPP after ATD*99#. */
export class PeiPort {
  private readonly calls: AtCalls;
  private readonly outlet: Outlet;
  private readonly lines: LineSplitter;
  private ppp: PppLink | undefined;
  private echo = true;
  private numericErrors = false;
  /** The OK of ATD, held back until the call connects or ends, as some radios do. */
  private dialling = false;

  constructor(
    private readonly channel: Channel,
    private readonly terminal: Terminal,
  ) {
    this.outlet = new Outlet(terminal.rig);
    this.calls = new AtCalls(terminal, (line) => this.result(line));
    this.lines = new LineSplitter(MAX_COMMAND, (line) => this.command(line.toString('latin1').trim()), ignore);
    channel.onData = (bytes) => {
      const data = this.ppp ? bytes : this.lines.feed(bytes, () => this.ppp !== undefined);
      if (data) this.ppp?.feed(data);
    };
    terminal.toUser = (envelope) => (this.ppp ? this.datagram(envelope) : this.calls.indicate(envelope.value));
  }

  stop(): void {
    this.ppp?.stop();
  }

  private write(line: string): void {
    this.channel.write(Buffer.from(`\r\n${line}\r\n`));
  }

  private result(line: string): void {
    if (this.terminal.rig.latitude.sometimes(0.1)) this.outlet.later(() => this.write('+CREG: 1,7'));
    if (this.terminal.rig.latitude.sometimes(0.1))
      this.outlet.later(() => this.write('+CTSDSR: 12,2002,0,1001,0,12\r\n0A1'));
    this.outlet.emit(lineWire(line), (text) => this.write(text));
    if (this.dialling && /^\+CTC[CR]:/.test(line)) this.finish(undefined);
  }

  private finish(error: number | undefined): void {
    this.dialling = false;
    const final = error === undefined ? 'OK' : this.numericErrors ? `+CME ERROR: ${error}` : 'ERROR';
    // Before the link is set up the answers are prompt, whatever the variant.
    if (this.echo) this.write(final);
    else this.outlet.later(() => this.write(final));
  }

  private command(line: string): void {
    if (!/^AT/i.test(line)) return;
    if (this.echo) this.channel.write(Buffer.from(`${line}\r`));
    const body = line.slice(2).toUpperCase();
    if (body === 'D*99#') return this.enterPpp();
    const holdBack = body.startsWith('D') && this.terminal.rig.latitude.sometimes(0.3);
    const error = this.execute(body);
    if (holdBack && error === undefined) this.dialling = true;
    else this.finish(error);
  }

  private execute(body: string): number | undefined {
    const [, name = '', operator, values = ''] = /^\+(\w+)(=\?|=|\?)?(.*)$/.exec(body) ?? [];
    const row = (text: string): undefined => void this.outlet.later(() => this.write(text));
    if (/^(Z|E[01]?|&F)?$/.test(body)) return void (this.echo = body === '' ? this.echo : !/^E0?$/.test(body));
    if (body.startsWith('D')) return this.calls.dial(body.slice(1).trim());
    if (body === 'A') return this.calls.answer();
    if (/^H0?$/.test(body)) return this.calls.hangUp();
    if (Object.hasOwn(IDENTIFICATION, name))
      return row(`+${name}: ${IDENTIFICATION[name as keyof typeof IDENTIFICATION]}`);
    const { ssi, mni, groups, gateway } = this.terminal.identity;
    const own = formatAtIdentity({ ssi, mni });
    switch (`${name}${operator ?? ''}`) {
      case 'CMEE=':
        return void (this.numericErrors = values !== '0');
      case 'CTSDC=':
        return this.calls.set(values.split(','));
      case 'CTSDC?':
        return void this.result(this.calls.currentSettings);
      case 'CNUMF?':
        return row(`+CNUMF: ${own.form === 'tsi' ? 0 : 6},${own.digits}\r\n2,${gateway}`);
      case 'CREG?':
        return row('+CREG: 1,7');
      case 'CTOM?':
        return row('+CTOM: 0');
      case 'CTGS?':
        return row(`+CTGS: 1,${groups[0]}`);
      case 'WS46=?':
        return row('+WS46: (14,252)');
      case 'CTSP?':
        return row('+CTSP: 2,0,0');
      case 'CTSP=':
      case 'WS45=':
      case 'WS46=':
        return undefined;
      default:
        return name ? CME.notSupported : CME.syntax;
    }
  }

  private enterPpp(): void {
    this.write('CONNECT');
    const ppp = (this.ppp = new PppLink({
      role: 'mt',
      clock: this.terminal.rig.clock,
      write: (bytes) => this.channel.write(bytes),
      onDatagram: (payload) => this.receive(payload),
      onDown: () => {
        this.ppp = undefined;
        this.lines.clear();
        this.write('NO CARRIER');
      },
    }));
    ppp.start();
  }

  private datagram(envelope: Envelope<Tnp1Pdu>): void {
    const coded = encode(tnp1, envelope.value, this.terminal.rig.codec);
    const send = (bits: string): void => void (this.ppp?.up && this.ppp.send(bitsToBytes(bits)));
    if (envelope.value.pdu.startsWith('TEMTA')) this.outlet.later(() => send(coded.bits));
    else this.outlet.emit(bitWire(coded, 8), send);
  }

  private receive(payload: Buffer): void {
    const coded = tryDecode(() => decode(tnp1, bytesToBits(payload), leniently(this.terminal.rig.codec)));
    const reply = (value: Tnp1Pdu): void => this.datagram({ link: 'pei', value });
    const report = (reportReason: number): void =>
      reply({ pdu: 'TEMTA-REPORT IND', reportReason, reportedPdu: ((payload[0] ?? 0) << 8) | (payload[1] ?? 0) });
    if (coded instanceof CodecError) report(REPORT.illegalStructure);
    else if (coded.value.pdu === 'OTHER TNP1 PDU') report(REPORT.unrecognized);
    else if (coded.value.pdu === 'TEMTA-CC SERVICE PROFILE SET') {
      const { ccProfile = TE_CONTROLS_CALLS[codingValue(codings.tnp1CcProfile, this.terminal.rig.codec)] } =
        coded.value;
      reply({ pdu: 'TEMTA-CC SERVICE PROFILE RESP', result: 1, ccProfile });
    } else if (coded.value.pdu === 'TEMTA-IDENTIFICATION REQ') {
      const { GMI: manufacturer, GMM: model, GMR: softwareVersion } = IDENTIFICATION;
      reply({
        pdu: 'TEMTA-IDENTIFICATION RES',
        terminalEquipmentIdentity: '0'.repeat(64),
        manufacturer,
        model,
        softwareVersion,
      });
    } else this.terminal.fromUser(coded.value);
  }
}
