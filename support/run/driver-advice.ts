import { VOCABULARY } from '../../steps';
import { plan, type PlannedCase } from '../suite/plan';
import { type Forecast, forecast } from './forecast';
import { Session } from './session';
import type { Setup } from './setup';
import { realSite } from './wiring';

/** The drivers that test a terminal's own logic, the simplest bench first. */
const WITH_A_PERSON = [['operator'], ['at', 'operator']];

/** The services that other drivers would complete, and that the bench's own do not. */
export interface DriverAdvice {
  drivers: string[];
  services: string[];
}

const completed = ({ statements }: Forecast): string[] =>
  statements.filter(({ statement }) => statement.startsWith('conforms')).map(({ service }) => service);

function withDrivers(setup: Setup, { bench }: Session, drivers: string[]): Setup {
  const radios = bench.radios.map((radio) => ({ ...radio, drivers }));
  const sessions = [new Session(realSite({ ...bench, radios }))];
  const planAgain = (cases: PlannedCase[]): PlannedCase<Session>[] =>
    plan(
      cases.map(({ test }) => test),
      sessions,
      VOCABULARY,
    );
  return { ...setup, sessions, selected: planAgain(setup.selected), others: planAgain(setup.others) };
}

/** Each service is named once, with the first drivers that complete it. Only a lone terminal bench gets advice. */
export function driverAdvice(setup: Setup, foreseen: Forecast): DriverAdvice[] {
  const [session, ...others] = setup.sessions;
  if (session?.bench.role !== 'terminal' || others.length > 0) return [];
  const settled = completed(foreseen);
  const advice: DriverAdvice[] = [];
  for (const drivers of WITH_A_PERSON) {
    const services = completed(forecast(withDrivers(setup, session, drivers))).filter((one) => !settled.includes(one));
    if (services.length > 0) advice.push({ drivers, services });
    settled.push(...services);
  }
  return advice;
}

export function adviceText({ drivers, services }: DriverAdvice): string {
  return `To complete ${services.join(', ')}, set pei.driver to [${drivers.join(', ')}].`;
}
