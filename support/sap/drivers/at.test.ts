import { describe, expect, it } from 'vitest';
import { scriptedRadio } from '../../../test/scripted-radio';
import { sleep } from '../../links/clock';
import { AtDriver } from './at';

const CALL = { calledParty: { ssi: 2002 }, basicServiceInformation: 0, hookMethodSelection: 1 };
const RINGING = '\r\n+CTICN: 1,0,0,0,2002,0,1,0,0,1\r\n';

async function open(answers: Record<string, string[]> = {}) {
  const radio = scriptedRadio((command) => answers[command]);
  const driver = new AtDriver({ ...radio.context, knows: ({ ssi }) => ssi === 2002 || ssi === 5000 });
  await driver.open();
  radio.commands.length = 0;
  const issue = async (name: string, parameters = {}) => {
    await driver.issue({ name, parameters });
    await sleep(radio.clock, 1);
  };
  const hear = (text: string, ms = 1) => (radio.send(text), sleep(radio.clock, ms));
  return { ...radio, driver, issue, hear };
}

describe('the at driver', () => {
  it('gives a CLIR choice to one call only', async () => {
    const { issue, commands } = await open();
    await issue('TNSS-CLIR-INVOCATION request', { clirInvocation: 3 });
    await issue('TNCC-SETUP request', CALL);
    await issue('TNCC-SETUP request', CALL);
    expect(commands).toEqual(['AT+CTSDC=0,0,,0,1,,0,,,,3', 'ATD2002', 'AT+CTSDC=0,0,,0,1,,0,,,,0', 'ATD2002']);
  });

  it('sends only the fields that a call needs, and undoes them when the case ends', async () => {
    const { issue, commands, driver } = await open({ ATD2002: ['\r\nOK\r\n+CTCR: 1,1\r\n'] });
    await issue('TNCC-SETUP request', { ...CALL, callPriority: 5 });
    await driver.reset();
    await issue('TNCC-SETUP request', CALL);
    expect(commands.filter((command) => command.includes('CTSDC'))).toEqual([
      'AT+CTSDC=0,0,,0,1,,0,,,5',
      'AT+CTSDC=0,0,,0,1,,0,,,0',
      'AT+CTSDC=0,0,,0,1,,0',
    ]);
  });

  it.each<[string, string, string[], unknown[]]>([
    ['NO CARRIER after +CTCR', 'OK\r\n+CTCR: 1,3\r\nNO CARRIER', [], [{ disconnectCause: 3 }]],
    ['BUSY before +CTCR', 'BUSY\r\n+CTCR: 1,2', [], [{ disconnectCause: 2 }]],
    ['NO CARRIER in place of +CTCR', 'OK\r\n+CTCC: 1,0,1\r\nNO CARRIER', [], [{}]],
    ['NO CARRIER after OK', 'OK\r\nNO CARRIER', ['gave up the call with NO CARRIER (no connection'], []],
    ['BUSY after +CTOCP', '+CTOCP: 1,0,0\r\nBUSY', ['ATD2002 with BUSY (the called party is engaged)'], []],
    ["a cause of the PEI's own", 'OK\r\n+CTCR: 1,36', ['cause 36 (the trunked call could not be set up)'], [{}]],
  ])('gives the end of a call once, with its cause: %s', async (_, said, refused, released) => {
    const { issue, hear, refusals, delivered } = await open({ ATD2002: [`\r\n${said}\r\n`] });
    await issue('TNCC-SETUP request', CALL);
    await hear('', 5000);
    expect(refusals.map(({ why }) => why)).toEqual(refused.map((why) => expect.stringContaining(why)));
    const releases = delivered.filter(({ name }) => name === 'TNCC-RELEASE indication');
    expect(releases.map(({ parameters }) => parameters)).toEqual(released);
  });

  it('warns of a refused service profile only if neither value is taken', async () => {
    for (const refused of [/CTSP=2/, /CTSP/]) {
      const caveats: string[] = [];
      const { context } = scriptedRadio((command) => (refused.test(command) ? ['\r\n+CME ERROR: 3\r\n'] : undefined));
      await new AtDriver({ ...context, caveat: (what) => caveats.push(what) }).open();
      const expected =
        'the radio answered AT+CTSP=1,0,0 with +CME ERROR: 3 (not allowed), so it may not report calls on the PEI';
      expect(caveats).toEqual(refused.test('AT+CTSP=1') ? [expected] : []);
    }
  });

  it('leaves no restriction set in the radio', async () => {
    const { issue, commands, driver } = await open();
    await issue('TNSS-CLIR-INVOCATION request', { clirInvocation: 3 });
    await issue('TNCC-SETUP request', CALL);
    await driver.close();
    expect(commands.at(-1)).toMatch(/^AT\+CTSDC=.*,0$/);
  });

  it.each([
    ['+CME ERROR: 4', true],
    ['ERROR', true],
    ['+CME ERROR: 3', false],
  ])('reports ATA answered by %s, unless the call connects all the same', async (final, unsupported) => {
    for (const connects of [false, true]) {
      const { issue, hear, refusals } = await open({ ATA: [`\r\n${final}\r\n`] });
      await hear(RINGING);
      await issue('TNCC-SETUP response');
      await hear(connects ? '\r\n+CTCC: 1,0,1\r\n' : '', 5000);
      expect(refusals).toEqual(connects ? [] : [{ why: expect.stringContaining(`ATA with ${final}`), unsupported }]);
    }
  });

  it('tells of a command that may have been lost, and of a call that did not end', async () => {
    const lost = await open({ ATD2002: [] });
    await lost.issue('TNCC-SETUP request', CALL);
    await lost.driver.reset();
    expect(lost.driver).toMatchObject({ unconfirmed: 'ATD2002', unsettled: false });
    const late = await open({ ATA: [] });
    await late.hear(RINGING);
    await late.issue('TNCC-SETUP response');
    late.send('\r\n+CTCR: 1,14\r\n\r\n+CME ERROR: 3\r\n');
    await late.driver.reset();
    expect(late.driver.unconfirmed).toBe('ATA');
    const stuck = await open();
    await stuck.hear(RINGING);
    await stuck.driver.reset();
    expect([stuck.commands[0], stuck.driver.unsettled]).toEqual(['ATH', true]);
  });

  it('passes over a group call only if neither party has a part in the case', async () => {
    const { hear, delivered } = await open();
    const groupCall = (instance: number, caller: number, group: number) =>
      hear(`\r\n+CTICN: ${instance},0,0,0,${caller},1,1,0,1,1,0,${group}\r\n+CTCR: ${instance},14\r\n`);
    await groupCall(1, 8123, 7700);
    expect(delivered).toEqual([]);
    await groupCall(2, 8123, 5000);
    await groupCall(3, 2002, 7700);
    expect(delivered.filter(({ name }) => name === 'TNCC-SETUP indication')).toHaveLength(2);
  });

  it('remembers a bounded number of calls', async () => {
    const { hear, delivered, disturbances } = await open();
    await hear(Array.from({ length: 900 }, (_, i) => `+CTCC: ${i},0,1\r\n`).join(''));
    expect(delivered).toHaveLength(64);
    expect(disturbances[0]).toMatch(/more than 64 calls/);
  });
});
