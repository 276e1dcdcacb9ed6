import { type Downlink, pack, packDigits, type Party, rejection, tail, unpack } from './bits';
import type { Trait } from './habits';

export const HOME = { ssi: 1001, mcc: 901, mnc: 9999 };
export const OTHER_GROUP = 6100;
const GATEWAY = 16_777_184;
const STALE_CALLER = { ssi: 2006 };

interface Call {
  instance: number;
  id?: number;
  setUp?: Downlink;
  /** The group that it came to. */
  group?: number;
  hook: number;
  comms: number;
  answered?: boolean;
}

const digits = (value: number, width: number) => String(value).padStart(width, '0');

/** A small radio with an AT port (EN 300 392-5) and an air link, written apart from the reference terminal. */
export class Stranger {
  /** Set by whatever it is plugged into. */
  toSerial: (bytes: Buffer) => void = () => undefined;
  toAir: (line: string) => void = () => undefined;
  readonly commands: string[] = [];
  calls: Call[] = [];

  private typed = '';
  private heard = '';
  private echo = true;
  private numericErrors = false;
  private verbose: boolean;
  private settings = [0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0];
  private owesOk = false;
  private reads = 0;
  private sets = 0;
  private reportsCalls: boolean;

  constructor(
    private readonly traits: readonly Trait[],
    /** Runs an action after the radio's delay, in order. */
    private readonly slowly: (action: () => void) => void,
  ) {
    this.verbose = !this.has('numericResults');
    this.reportsCalls = !this.has('teOnlyProfile');
    if (this.has('leftRestricted')) this.settings[10] = 3;
  }

  fromSerial(bytes: Buffer) {
    const lines = (this.typed + bytes.toString('latin1')).split('\r');
    this.typed = lines.pop()!;
    for (const line of lines.filter((one) => /^AT/i.test(one))) this.soon(() => this.command(line));
  }

  fromAir(bytes: Buffer) {
    const lines = (this.heard + bytes.toString()).split('\n');
    this.heard = lines.pop()!;
    for (const { type, ssi, group, bits } of lines.map((line) => JSON.parse(line))) {
      if (type === 'hello') this.toAir('{"type":"hello","version":1,"name":"A stranger","site":4}\r\n');
      const ours = ssi === (group ? (this.has('otherGroup') ? OTHER_GROUP : 5000) : HOME.ssi);
      const pdu = type === 'pdu' && ours && !this.has('onlyOk') && unpack(bits);
      if (pdu) this.soon(() => this.downlink(pdu, group ? ssi : undefined));
    }
  }

  private has(trait: Trait) {
    return this.traits.includes(trait);
  }

  private soon(action: () => void) {
    if (this.has('slow')) this.slowly(action);
    else action();
  }

  private write(text: string) {
    const chunks = this.has('splitWrites') ? text.match(/.{1,5}/gs)! : [text];
    for (const chunk of chunks) this.toSerial(Buffer.from(chunk, 'latin1'));
  }

  private say(line: string) {
    this.write(this.verbose || line !== 'OK' ? `\r\n${line}\r\n` : '0\r');
  }

  private report(name: string, ...fields: (string | number)[]) {
    if (!this.reportsCalls) return;
    if (this.has('shortData'))
      this.write('\r\n+CTSDSR: 12,2002,0,1001,0,12\r\n0A1\r\n\r\n+XTAG: "Süd"\r\n\x1a\r\nBattery low\r\n');
    this.say(this.has('terse') ? `${name}:${fields.join(',')},3` : `${name}: ${fields.join(',')}`);
  }

  private send(...parts: string[]) {
    const line = (ssi: number, bits: string) => `${JSON.stringify({ type: 'pdu', ssi, group: false, bits })}\n`;
    // U-STATUS, from this radio and from a bystander.
    const status = pack([8, 5], [0, 4], [1, 2], [2002, 24], [32768, 16], [0, 1]);
    if (this.has('shortData')) this.toAir(`${line(HOME.ssi, status)}${line(77, status)}{"type":"rssi","dBm":-70}\n`);
    this.toAir(line(HOME.ssi, parts.join('')));
  }

  private command(line: string) {
    this.commands.push(line);
    if (this.has('onlyOk')) return this.say('OK');
    if (this.commands.length === 1 && this.has('greeting')) return this.say('+MCCFG: 0');
    if (this.commands.length === 1 && this.has('staleErrors')) this.say('+CME ERROR: 35\r\n\r\n+CME ERROR: 35');
    if (this.echo) this.write(`${line}\r`);
    const error = this.execute(line.slice(2));
    const held =
      /^AT[DA]/.test(line) && !error && (this.has('lateOk') || this.has('neverOk') || this.has('connectAlone'));
    this.owesOk = held ? !this.has('neverOk') : this.owesOk && !/^AT[DAH]/.test(line);
    const coded = (this.numericErrors || this.has('refusesWithCme')) && !this.has('refusesWithError');
    if (!held) this.say(!error ? 'OK' : coded ? `+CME ERROR: ${error}` : 'ERROR');
  }

  /** Returns an error code, or nothing for OK. */
  private execute(body: string): number | undefined {
    const sparse = this.has('refusesWithCme') || this.has('refusesWithError');
    const row = (text: string) => void this.say(text);
    if (body === '') return undefined;
    if (body === 'V1') return void (this.verbose = true);
    if (body === 'E0') return void (this.echo = this.has('echoStays'));
    if (body.startsWith('D')) return this.dial(body.slice(1));
    if (body === 'A') return this.answer(this.calls.findLast(({ setUp, answered }) => setUp && !answered));
    if (body === 'H') return this.has('noHangUp') ? 4 : this.hangUp();
    if (body.startsWith('+CTSDC=')) return this.set(body.slice(7).split(','));
    if (body === '+CTSDC?') {
      if (this.has('preEmptsAnswers') && this.reads++ % 2 === 0) return 28;
      return row(`+CTSDC: ${this.settings.join(',')}`);
    }
    const own = this.tsi(HOME)[1];
    if (body === '+CNUM?' && sparse) return row(`+CNUM: ${this.has('extendedTsi') ? 6 : 0},${own}`);
    if (sparse) return 4;
    if (/^\+GM[IMR]\??$/.test(body)) {
      if (body.endsWith('?') !== this.has('identifiesOnQuery')) return 35;
      return row(body.endsWith('?') ? 'ACME' : `${body}: ACME`);
    }
    if (body === '+CNUMF?') {
      const more = this.has('unprefixedRows') ? `\r\n\r\n+CTCR: 1,1\r\n2,${GATEWAY}` : '';
      return row(`+CNUMF: ${this.has('extendedTsi') ? 6 : 0},${own}${more}`);
    }
    if (body === '+CMEE=1') return void (this.numericErrors = true);
    if (body === '+CTSP=1,0,0' && !this.has('vendorError')) return void (this.reportsCalls = true);
    if (body.startsWith('+CTSP=') && this.has('teOnlyProfile')) return 34;
    if (body.startsWith('+CTSP=')) return this.has('vendorError') ? 77 : undefined;
    return 4;
  }

  private set(given: string[]) {
    const [, type, area, , simplex, , , , , priority] = given;
    if (this.has('busyAtFirst') && this.sets++ % 2 === 0) return 42;
    if (this.has('duplexExternal') && type === '4' && simplex !== '0') return 3;
    if (this.has('noPriority') && (area || priority)) return 34;
    if (this.has('wantsEveryField') && (given.length < 11 || given.includes(''))) return 35;
    return void (this.settings = this.settings.map((old, i) => (given[i] ? Number(given[i]) : old)));
  }

  /** The type and digits of clause 6.5.3. */
  private tsi({ ssi, mcc = HOME.mcc, mnc = HOME.mnc }: Party): [number, string] {
    if (this.has('extendedTsi') || mcc > 999 || mnc > 9999)
      return [5, digits(mcc, 4) + digits(mnc, 5) + digits(ssi, 8)];
    if (this.has('tsi16')) return [1, digits(mcc, 3) + digits(mnc, 5) + digits(ssi, 8)];
    return [1, digits(mcc, 3) + digits(mnc, 4) + digits(ssi, this.has('shortTsi') ? 1 : 8)];
  }

  private identity(party: Party | undefined): (string | number)[] {
    if (!party) return this.has('zerosForWithheld') ? [0, '00000000'] : ['', ''];
    const { ssi, mcc = HOME.mcc, mnc = HOME.mnc } = party;
    if (this.has('unpaddedTsi')) return [1, digits(mcc, 3) + digits(mnc, 5) + ssi];
    if (this.has('bareSsiAsTsi') && party.mcc === undefined) return [5, ssi];
    const full = party.mcc !== undefined || this.has('tsi16') || this.has('extendedTsi') || this.has('shortTsi');
    return full ? this.tsi(party) : [0, party.ssi];
  }

  private newCall(call: Omit<Call, 'instance'>) {
    let instance = this.has('instanceZero') ? 0 : 46;
    while (this.calls.some((one) => one.instance === instance)) instance++;
    this.calls.push({ ...call, instance });
    return this.calls.at(-1)!;
  }

  private dial(number: string) {
    const [mode, type, area, direct, simplex, e2e, comms, codec, noRequest, priority, clir] = this.settings;
    if (this.calls.length > 0 || (this.has('duplexOnDial') && simplex && !comms)) return 3;
    const slice = (from: number, to?: number) => Number(number.slice(from, to));
    const [mcc, mnc] = type === 5 ? [4, 9] : [3, 7];
    const external = type === 3 || type === 4;
    const called =
      type === 1 || type === 5
        ? pack([2, 2], [slice(mnc), 24], [slice(0, mcc), 10], [slice(mcc, mnc), 14])
        : pack([1, 2], [external ? GATEWAY : slice(0), 24]);
    this.newCall({ hook: 1 - direct, comms });
    this.send(
      pack(
        [7, 5],
        [area, 4],
        [1 - direct, 1],
        [1 - simplex, 1],
        [mode, 3],
        [e2e, 1],
        [comms, 2],
        [mode ? codec : 0, 2],
      ),
      pack([noRequest, 1], [priority, 4], [this.has('ignoresClir') ? 0 : clir, 2]),
      called,
      tail(0, external ? [[2, packDigits(number)]] : []),
    );
    return undefined;
  }

  private answer(call: Call | undefined) {
    if (!call) return 3;
    call.answered = true;
    this.send(pack([2, 5], [call.id!, 14], [call.hook, 1], [call.setUp!.fields.duplex, 1], [0, 1]));
    return undefined;
  }

  private hangUp() {
    const call = this.calls.at(-1);
    if (call?.group) this.ended(call, 1);
    else if (call) this.send(pack([4, 5], [call.id ?? 0, 14], [1, 5], [0, 1]));
    return undefined;
  }

  private notify(call: Call, caller: (string | number)[]) {
    const { mode, duplex, e2e, priority } = call.setUp!.fields;
    const called = this.identity({ ssi: call.group ?? HOME.ssi });
    const service = [1 - call.hook, 1 - duplex, e2e, call.comms, 1];
    this.report(
      '+CTICN',
      call.instance,
      0,
      mode,
      ...(this.has('earlyLayout') ? [''] : []),
      ...caller,
      ...service,
      ...called,
      priority,
    );
  }

  private caller({ setUp }: Call) {
    const { caller, number } = setUp!;
    if (number) return [4, number];
    return this.identity(caller && this.has('wrongCaller') ? { ...caller, ssi: caller.ssi + 1 } : caller);
  }

  private offered(setUp: Downlink, group: number | undefined) {
    const { id, hook, comms, duplex } = setUp.fields;
    if (this.has('ambientCalls')) this.say('+CTICN: 99,0,0,0,8123,1,1,0,1,1,0,7700,0\r\n\r\n+CTCC: 99,1,1,0,0,1,1');
    const call = this.newCall({ id, setUp, group, hook, comms, answered: group !== undefined });
    this.notify(call, this.has('callerComesLater') ? ['', ''] : this.caller(call));
    if (this.has('repeatsNotification')) this.say('RING');
    if (this.has('repeatsNotification')) this.notify(call, this.has('callerComesLater') ? ['', ''] : this.caller(call));
    if (this.has('ambientCalls')) this.say('+CTCR: 99,14');
    if (group) return this.connected(call);
    if (hook && !this.has('noAlert')) this.send(pack([0, 5], [id, 14], [1, 1], [duplex, 1], [0, 1]));
    if (this.has('autoAnswer') || (!hook && !this.has('directNeedsAta'))) this.answer(call);
  }

  private connected(call: Call) {
    const { instance, setUp } = call;
    if (this.owesOk && this.has('connectAlone')) this.payOk('CONNECT 7200');
    else this.report('+CTCC', instance, 1 - call.hook, 1, 0, 0, call.comms, 1);
    this.payOk('OK');
    if (setUp && (this.has('callerComesLater') || this.has('repeatsNotification')))
      this.notify(call, this.caller(call));
    if (setUp && this.has(setUp.caller ? 'staleCallerLater' : 'revealsWithheldCaller'))
      this.notify(call, this.identity(STALE_CALLER));
    if (this.has('transmissionControl')) {
      this.report('+CTXG', instance, 3, 0, 0, 3, '09010999900002002');
      this.report('+CDTXC', instance, 0);
    }
    if (this.has('txDemand')) this.send(pack([10, 5], [call.id!, 14], [0, 2], [0, 1], [0, 1], [0, 1]));
  }

  private ended(call: Call, cause: number) {
    if (call.setUp && this.has('staleCallerAtRelease')) this.notify(call, this.identity(STALE_CALLER));
    this.calls = this.calls.filter((one) => one !== call);
    this.report('+CTCR', call.instance, cause);
    if (this.has('noCarrier') && !this.owesOk) this.say('NO CARRIER');
    this.payOk(this.has('noCarrier') ? 'NO CARRIER' : 'OK');
  }

  private payOk(final: string) {
    if (this.owesOk) this.say(final);
    this.owesOk = false;
  }

  private downlink(pdu: Downlink, group: number | undefined) {
    const { type, fields } = pdu;
    const { id, cause } = fields;
    const rejections = group ? [] : pdu.ssPdus.flatMap((ssPdu) => rejection(ssPdu) ?? []);
    if (type === 'facility') {
      const body = rejections.map((one) => pack([one.length, 11]) + one);
      return body.length > 0 && this.send(pack([16, 5], [0, 2], [body.length, 4]), ...body, '0');
    }
    const first = !group && ['proceeding', 'alert', 'connect', 'release', 'disconnect'].includes(type);
    const call = this.calls.find((one) => one.id === id) ?? this.calls.find((one) => first && one.id === undefined);
    if (!call && type !== 'setup')
      return !group && type !== 'release' && this.send(pack([4, 5], [id, 14], [10, 5], [0, 1]));
    if (!call) this.offered(pdu, group);
    else {
      call.id = id;
      if (type === 'disconnect') this.send(pack([6, 5], [id, 14], [cause, 5], [0, 1]));
      if (type === 'disconnect' || type === 'release') return this.ended(call, cause);
      if (type === 'connect' || type === 'acknowledge') this.connected(call);
      if ((type === 'proceeding' || type === 'alert') && !this.has('noProgress'))
        this.report('+CTOCP', call.instance, type === 'alert' ? 2 : 0, 0, 1 - call.hook, 1, 0, call.comms, 1);
    }
    const facilities = rejections.map((one): [number, string] => [3, `00${one}`]);
    return facilities.length > 0 && this.send(pack([5, 5], [id, 14], [0, 1]), tail(1, facilities));
  }
}
