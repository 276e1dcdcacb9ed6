import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasTool, hex } from '../../../../test/tools';
import { realClock } from '../../clock';
import { listenTcp } from '../../tcp';
import { openIsiTransport } from '../transport';

const host = '127.0.0.1';

const send = (...lines) => `<send><![CDATA[\n${lines.join('\n')}]]></send>`;
const escaped = (octets) => hex(octets).toString('hex').replace(/../g, '\\x$&');
/** SIPp ends a body with a line end unless it comes from a file. */
const qsig = (name) => ['Content-Type: application/QSIG', 'Content-Length: [len]', '', `[file name="${name}"]`];
const NO_BODY = ['Content-Length: 0', '', ''];
const ECHO = ['SIP/2.0 200 OK', '[last_Via:]', '[last_From:]', '[last_Call-ID:]', '[last_CSeq:]'];
const OK = send(...ECHO, '[last_To:]', ...NO_BODY);
const CONTACT = 'Contact: <sip:sipp@[local_ip]:[local_port];transport=[transport]>';
const request = (method, sequence, parties, rest) =>
  send(
    `${method} sip:7@[remote_ip]:[remote_port] SIP/2.0`,
    'Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]',
    ...[...parties, 'Call-ID: [call_id]', `CSeq: ${sequence} ${method}`, 'Max-Forwards: 70', CONTACT, ...rest],
  );
/** Fails the scenario unless the request holds these octets. SIPp cannot match past a zero octet. */
const receive = (method, octets, more = '') =>
  `<recv request="${method}"><action>${more}<ereg regexp="application/QSIG.*${hex(octets).toString('latin1')}"
   search_in="msg" check_it="true" assign_to="found"/></action></recv>`;

async function freePort(protocol) {
  if (protocol === 'tcp') {
    const listener = await listenTcp({ host, port: 0 }, () => undefined);
    await listener.close();
    return listener.endpoint.port;
  }
  const socket = createSocket('udp4').bind(0, host);
  await once(socket, 'listening');
  const { port } = socket.address();
  await new Promise((done) => socket.close(done));
  return port;
}

/** Resolves if SIPp completes its scenario. */
function sipp(protocol, port, steps, files, args) {
  const cwd = mkdtempSync(join(tmpdir(), 'tnss-sipp-'));
  const xml = `<?xml version="1.0" encoding="ISO-8859-1" ?>\n<scenario>${steps.join('\n')}</scenario>`;
  writeFileSync(join(cwd, 'scenario.xml'), xml, 'latin1');
  for (const [name, octets] of Object.entries(files)) writeFileSync(join(cwd, name), hex(octets));
  const addresses = ['-i', host, '-p', `${port}`, '-bind_local', '-ci', host, '-mi', host];
  const common = ['-sf', 'scenario.xml', '-t', protocol === 'tcp' ? 't1' : 'u1', '-nostdin', '-timeout', '20s'];
  const run = promisify(execFile)('sipp', [...common, '-timeout_error', ...addresses, ...args], { cwd });
  onTestFinished(() => {
    run.child.kill();
    rmSync(cwd, { recursive: true });
  });
  return run;
}

/** Answers each message with the next of `answers`. */
async function open(options, answers) {
  const seen = { received: [], noise: [] };
  const onNoise = (what) => seen.noise.push(what);
  const transport = await openIsiTransport({
    transport: 'sip',
    timeoutMs: 60_000,
    clock: realClock,
    onNoise,
    ...options,
  });
  onTestFinished(() => transport.close());
  transport.onData = (bytes) => {
    seen.received.push(bytes);
    if (answers.length > 0) transport.write(hex(answers.shift()));
  };
  return { transport, seen };
}

describe.skipIf(!hasTool('sipp')).each(['udp', 'tcp'])('with SIPp over %s', (protocol) => {
  it('answers a call', async () => {
    const files = { setup: '08 02 4142 05 04028890', release: '08 02 4142 4d' };
    const { transport, seen } = await open({ protocol, listen: { host, port: 0 } }, ['08 02 c142 07', '08 02 c142 5a']);
    const parties = ['From: <sip:sipp@[local_ip]>;tag=sipp', 'To: <sip:7@[remote_ip]>[peer_tag_param]'];
    const multipart = [
      ...['Content-Type: multipart/mixed;boundary=part', 'Content-Length: [len]', '', '--part'],
      ...['Content-Type: application/sdp', '', 'v=0', 'o=- 1 1 IN IP4 [local_ip]', 's=-', 'c=IN IP4 [local_ip]'],
      ...['t=0 0', 'm=audio 9 RTP/AVP 0', '', '--part', 'Content-Type: application/QSIG', ''],
      ...[escaped(files.setup), '--part--', ''],
    ];
    const steps = [
      request('INVITE', 1, parties, multipart),
      `<recv response="200"><action><ereg regexp="m=audio 9 RTP/AVP 0" search_in="body" check_it="true"
       assign_to="found"/></action></recv>`,
      request('ACK', 1, parties, NO_BODY),
      ...[receive('INFO', 'c142 07'), OK, request('INFO', 2, parties, qsig('release')), '<recv response="200"/>'],
      ...[receive('BYE', 'c142 5a'), OK],
    ];
    await sipp(protocol, await freePort(protocol), steps, files, ['-m', '1', `${host}:${transport.local.port}`]);
    expect(seen).toEqual({ received: [hex(files.setup), hex(files.release)], noise: [] });
  });

  it('proves its password on INVITE, INFO and BYE', async () => {
    const credentials = { username: 'bench', password: 'pass phrase' };
    const port = await freePort(protocol);
    const challenge = (method, nonce, more) => [
      `<recv request="${method}"/>`,
      send(
        'SIP/2.0 401 Unauthorized',
        ...ECHO.slice(1),
        '[last_To:]',
        `WWW-Authenticate: Digest realm="gw", nonce="${nonce}"${more}`,
        ...NO_BODY,
      ),
    ];
    const verify = (method) => `<recv request="${method}"><action>
      <verifyauth assign_to="${method}" username="bench" password="pass phrase"/></action></recv>
      <nop test="${method}" next="${method}"/><recv request="NEVER" timeout="1"/><label id="${method}"/>`;
    const steps = [
      '<recv request="OPTIONS" optional="true" next="options"/>',
      ...[...challenge('INVITE', 'one', ', qop="auth"'), '<recv request="ACK"/>', verify('INVITE')],
      send(...ECHO, '[last_To:];tag=sipp', CONTACT, ...qsig('connect')),
      ...['<recv request="ACK"/>', ...challenge('INFO', 'two', ', stale=true'), verify('INFO'), OK, verify('BYE')],
      ...['<label id="options"/>', OK],
    ];
    const run = sipp(protocol, port, steps, { connect: '08 02 c142 07' }, ['-m', '2']);
    const connect = () => open({ protocol, connect: { host, port }, credentials }, ['08 02 4142 62']);
    const { transport, seen } = await vi.waitFor(connect, { timeout: 60_000 });
    expect(await transport.heard(60_000)).toBe(true);
    transport.write(hex('08 02 4142 05 0402a880'));
    await vi.waitFor(() => expect(seen.received).toHaveLength(1), { timeout: 60_000 });
    transport.write(hex('08 02 4142 5a'));
    await run;
    expect(seen.noise).toEqual([]);
  });

  it('makes a call-independent connection', async () => {
    const files = { connect: '08 02 c142 07', complete: '08 02 c142 5a' };
    const port = await freePort(protocol);
    const keep = (name) => `<ereg regexp=".*" search_in="hdr" header="${name}:" assign_to="${name}"/>`;
    const steps = [
      '<recv request="OPTIONS" optional="true" next="options"/>',
      receive('INVITE', '4142 05 0402a880', keep('From') + keep('To')),
      send(...ECHO, '[last_To:];tag=sipp', CONTACT, ...qsig('connect')),
      ...['<recv request="ACK"/>', receive('INFO', '4142 4d'), OK],
      request('BYE', 1, ['From:[$To];tag=sipp', 'To:[$From]'], qsig('complete')),
      '<recv response="200" next="end"/>',
      ...['<label id="options"/>', OK, '<label id="end"/>', '<nop/>'],
    ];
    const run = sipp(protocol, port, steps, files, ['-m', '2']);
    const connect = () => open({ protocol, connect: { host, port } }, ['08 02 4142 4d']);
    const { transport, seen } = await vi.waitFor(connect, { timeout: 60_000 });
    expect(await transport.heard(60_000)).toBe(true);
    transport.write(hex('08 02 4142 05 0402a880'));
    await run;
    expect(seen).toEqual({ received: [hex(files.connect), hex(files.complete)], noise: [] });
  });
});
