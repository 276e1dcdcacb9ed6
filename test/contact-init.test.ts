import { spawn } from 'node:child_process';
import { closeSync, constants, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadBench } from '../support/bench/bench-file';
import { openPty } from '../support/links/pty';
import { toMni } from '../support/pdus';
import { ROOT, scratch, tnss } from './cli';
import { CALL_OR_SETTING, mockRadio, notQuestions, save } from './contact-rig';

async function init(flags: string, folder = scratch()) {
  const outcome = await tnss(['init', ...flags.split(' ').filter(Boolean)], folder);
  const text = (name: string) => readFileSync(join(folder, name), 'utf8');
  return { ...outcome, folder, text, bench: (name = 'bench.yaml') => loadBench(join(folder, name)) };
}

/** Runs init on a pty, and answers each prompt with the next unused reply whose pattern fits, or else with Enter. */
function converse(folder: string, replies: [RegExp, string][]) {
  const { path, channel } = openPty();
  onTestFinished(() => channel.close());
  const tty = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  const child = spawn(process.execPath, [join(ROOT, 'bin', 'tnss.js'), 'init'], {
    cwd: folder,
    stdio: [tty, tty, tty],
  });
  onTestFinished(() => void child.kill());
  closeSync(tty);
  let screen = '';
  channel.onData = (bytes) => {
    const prompt = (screen += bytes).split('\n').at(-1)!;
    if (!prompt.endsWith(': ')) return;
    const index = replies.findIndex(([pattern]) => pattern.test(prompt));
    channel.write(Buffer.from(index < 0 ? '\n' : replies.splice(index, 1)[0]![1]));
  };
  return new Promise<{ code: number | null; screen: string }>((resolve) =>
    child.once('exit', (code) => resolve({ code, screen })),
  );
}

describe('tnss init by flags', () => {
  it('writes what the radio says, and only asks it questions', async () => {
    const radio = mockRadio({ 'AT+IFC?': ['+IFC: 2,2'] });
    const { code, stdout, bench, text, folder } = await init(`--port ${radio.path} --driver tnp1 --air 7001`);
    expect(code).toBe(0);
    expect(bench()).toMatchObject({
      role: 'terminal',
      iut: { name: 'R7: mobile #2', ssi: 1001, manufacturer: 'ACME', version: '5.10' },
      mni: toMni(901, 9999),
      group: 5000,
      radios: [{ port: { path: radio.path, baudRate: 9600, flowControl: 'rtscts' }, drivers: ['tnp1'] }],
      air: { connect: { host: '127.0.0.1', port: 7001 } },
      allowEmergency: false,
    });
    expect(radio.received).toContain('AT+CNUMF?');
    expect(radio.received).not.toMatch(CALL_OR_SETTING);
    expect(notQuestions(radio.received)).toEqual([]);

    for (const name of ['bench', 'pics']) {
      const [, link] = /^# yaml-language-server: \$schema=(.*)/.exec(text(`${name}.yaml`))!;
      const schema = fileURLToPath(new URL(link!, pathToFileURL(join(folder, name))));
      expect(schema).toBe(join(ROOT, 'schemas', `${name}.schema.json`));
    }
    const options = Object.keys(bench().pics);
    expect(stdout).toContain(`Nobody answered ${options.length} of the PICS questions`);
    expect(text('pics.yaml').match(/^\S+: yes +# ASSUMED/gm)).toHaveLength(options.length);
  });

  it('takes the gateway from the radio, unless a flag gives it', async () => {
    const { path } = mockRadio({ 'AT+CNUMF?': ['+CNUMF: 0,901999900001001', '3,601', '2,901999900000600'] });
    expect((await init(`--port ${path}`)).bench().gateway).toBe(600);
    const overruled = await init(`--port ${path} --gateway 601`);
    expect(overruled.bench().gateway).toBe(601);
    expect(overruled.stdout).toContain('--gateway is 601, though the radio says 600.');
  });

  it('writes a live bench with its tap, and with no group that nobody chose', async () => {
    const second = mockRadio({ 'AT+CNUMF?': ['+CNUMF: 0,901999900001002'], 'AT+CTGS?': ['+CTGS: 1,5001'] });
    const { bench, stdout, text } = await init(
      `--port ${mockRadio().path} --port ${second.path} --pics all --tap air.log`,
    );
    expect(bench()).toMatchObject({ role: 'live', radios: [{ ssi: 1001 }, { ssi: 1002 }], group: undefined });
    expect(bench().tap).toEqual({ follow: join(bench().folder, 'air.log') });
    expect(stdout).toMatch(/Both radios are attached to 5001\. .*give --group/);
    expect(stdout + text('pics.yaml')).not.toContain('ASSUMED');
  });

  it('writes a SwMI bench, with a no for all that needs a refused option', async () => {
    const { bench, folder } = await init(
      '--isi 5060 --transport sip --network 262-01 --without ccbs,cad.lists --out lab/core.yaml',
    );
    expect(bench('lab/core.yaml')).toMatchObject({
      role: 'swmi',
      mni: toMni(262, 1),
      isi: { transport: 'sip', protocol: 'udp', connect: { port: 5060 } },
      pics: { cad: true, 'cad.lists': false, ccbs: false, 'ccbs.recall': false },
    });
    expect(readdirSync(join(folder, 'lab'))).toEqual(['core.pics.yaml', 'core.yaml']);
  });

  it('needs no radio with --no-probe, leaves a given PICS alone, and overwrites only when told', async () => {
    const folder = scratch();
    save('mine.yaml', 'default: no\nclip: yes\n', folder);
    const flags = '--port com3 --no-probe --baud 38400 --network 901-9999 --driver at+operator --pics mine.yaml --ssi';
    const { bench, text } = await init(`${flags} 007`, folder);
    expect(bench()).toMatchObject({
      radios: [{ ssi: 7, port: { path: 'COM3', baudRate: 38400 }, drivers: ['at', 'operator'] }],
      pics: { clip: true, clir: false },
    });
    expect(await init(`${flags} 8`, folder)).toMatchObject({ code: 2, stderr: expect.stringContaining('--overwrite') });
    expect(bench().iut.ssi).toBe(7);
    await init(`${flags} 8 --overwrite`, folder);
    expect(bench().iut.ssi).toBe(8);
    expect(text('mine.yaml')).toBe('default: no\nclip: yes\n');
  });

  it.each([
    ['', 2, /--port is needed/],
    ['--port ./ttyGone', 3, /no such port.*--no-probe/],
    ['--port tcp://127.0.0.1', 2, /--port: "tcp:..127.0.0.1" is not .*tcp:..HOST:PORT/],
    ['--port 127.0.0.1:1 --no-probe --baud 38400', 2, /--baud has no use with 127.0.0.1:1/],
    ['--port COM3 --no-probe', 2, /--ssi is needed/],
    ['--isi 4029 --network 901', 2, /--network: "901" is not MCC-MNC/],
    ['--isi 4029 --network 901-1 --without ccsb', 2, /did you mean "ccbs"/],
    ['--port COM3 --port COM4 --no-probe --ssi 1 --ssi 1 --network 901-1', 2, /another radio has this SSI/],
  ])('gives one message and writes nothing for "%s"', async (flags, expected, message) => {
    const { code, stderr, folder } = await init(flags);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
    expect(code).toBe(expected);
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe('tnss init on a terminal', () => {
  it('asks for what the radio does not tell, and again after a wrong answer', async () => {
    const [radio, folder] = [mockRadio({ 'AT+CNUMF?': undefined }), scratch()];
    const { code, screen } = await converse(folder, [
      [/serial port/, `${radio.path}\n`],
      [/SSI/, 'many\n'],
      [/SSI/, '2001\n'],
      [/MCC-MNC/, '901-7\n'],
      [/Group calls/, 'Y\n'],
      [/authorized by dispatcher/, 'no\n'],
    ]);
    expect(code).toBe(0);
    expect(screen).toContain('That is not a number');
    expect(screen).not.toContain("The dispatcher's agent");
    expect(loadBench(join(folder, 'bench.yaml'))).toMatchObject({
      iut: { ssi: 2001 },
      mni: toMni(901, 7),
      pics: { group: true, cad: false, 'cad.dispatcher': false, ccbs: true },
    });
    const pics = readFileSync(join(folder, 'pics.yaml'), 'utf8');
    expect(pics).toMatch(/^group: yes +# Group calls/m);
    expect(pics).toMatch(/^ccbs: yes +# ASSUMED/m);
    expect(notQuestions(radio.received)).toEqual([]);
  });

  it.each([
    ['Enter is the answer to replacing a file', '\n'],
    ['the input ends', '\x04'],
  ])('writes nothing when %s', async (_, reply) => {
    const folder = scratch();
    const pics = save('pics.yaml', 'mine', folder);
    expect((await converse(folder, [[/Replace pics.yaml/, reply]])).code).toBe(2);
    expect(readFileSync(pics, 'utf8')).toBe('mine');
    expect(existsSync(join(folder, 'bench.yaml'))).toBe(false);
  });
});
