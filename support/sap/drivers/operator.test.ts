import { describe, expect, it } from 'vitest';
import { driverContext } from '../../../test/scripted-radio';
import { LinkError } from '../../links/channel';
import { VirtualClock } from '../../links/clock';
import { UnableError } from '../driver';
import { OperatorDriver } from './operator';

const INFORM1 = 'TNSS-CLIP-INFORM1 indication';
const RESTRICT = { name: 'TNSS-CLIR-INVOCATION request', parameters: { clirInvocation: 3 } };

function operator(...replies: string[]) {
  const seen = driverContext(new VirtualClock());
  const questions: string[] = [];
  const ask = async (question: string) => (questions.push(question), replies.shift());
  return { ...seen, questions, driver: new OperatorDriver(seen.context, { ask, close: () => undefined }) };
}

describe('the operator driver', () => {
  it('says in words what to do, and has the choice undone after the case', async () => {
    const { driver, questions } = operator('', '');
    await driver.issue(RESTRICT);
    await driver.reset();
    await driver.reset();
    expect(questions).toEqual([
      expect.stringMatching(/whether your identity is shown[^]*: Restriction/),
      expect.stringMatching(/back to their defaults/),
    ]);
  });

  it('delivers what the person reads off the radio, and traces both sides', async () => {
    const { driver, delivered, traffic } = operator('1', ' 901-9999-2002 ', '');
    await driver.observe(INFORM1, ['callingLineIdentity', 'externalSubscriberNumber']);
    expect(delivered).toEqual([{ name: INFORM1, parameters: { callingLineIdentity: { ssi: 2002, mni: 14_771_983 } } }]);
    expect(traffic.map(({ link, name }) => `${link} ${name}`)).toEqual(
      Array(3).fill(['operator prompt', 'operator answer']).flat(),
    );
  });

  it('asks the same question whichever primitive of a service is expected, and lists every named value', async () => {
    const asked = async (primitive: string) => {
      const { driver, questions, delivered } = operator('0');
      await driver.observe(primitive, []);
      expect(delivered).toEqual([]);
      return questions;
    };
    expect(await asked('TNSS-CLIR-INFORM2 indication')).toEqual(await asked('TNSS-CLIR-INFORM3 indication'));
    const { driver, questions } = operator('1', '');
    await driver.observe(INFORM1, ['clirInvoked']);
    expect(questions[1]).toMatch(/Default.*No restriction.*Restriction/);
  });

  it('asks again after a slip', async () => {
    const { driver, delivered, questions } = operator('yes', '9', '1', 'Bob', '2002');
    await driver.observe(INFORM1, ['callingLineIdentity']);
    expect(questions).toHaveLength(5);
    expect(delivered[0].parameters).toEqual({ callingLineIdentity: { ssi: 2002 } });
  });

  it('claims nothing that no display shows', () => {
    const { driver } = operator();
    expect(driver.can(INFORM1, ['callingLineIdentity'])).toBe(true);
    expect(driver.can('TNSS-FACILITY indication', [])).toBe(false);
    expect(driver.can('TNSS-CLIR-INFORM2 indication', ['callReference'])).toBe(false);
  });

  it('ends the case when the person cannot do it, has gone, or interrupts the run', async () => {
    await expect(operator('Cannot').driver.issue(RESTRICT)).rejects.toThrow(UnableError);
    await expect(operator().driver.issue(RESTRICT)).rejects.toThrow(LinkError);
    const away = { ask: () => new Promise<string>(() => undefined), close: () => undefined };
    const driver = new OperatorDriver(operator().context, away);
    const waiting = driver.issue(RESTRICT);
    driver.interrupt();
    await expect(waiting).rejects.toThrow('the run was interrupted');
    await driver.reset();
  });
});
