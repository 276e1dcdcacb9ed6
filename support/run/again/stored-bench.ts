import type { Bench } from '../../bench/bench';
import type { BenchLayout, BenchRecord, Calibration } from '../../judge/results';
import { TAP_LINK } from '../../report/record';

const NOWHERE = { host: '127.0.0.1', port: 0 };

/** The subscribers are those that the cases met, whatever bench file is given now. */
function inputsAgain(stored: BenchRecord, given: Bench | undefined): Bench['inputs'] {
  const pics = (given ?? stored).inputs?.filter(({ key }) => key === 'pics') ?? [];
  const subscribers = stored.inputs?.filter(({ key }) => key === 'subscribers') ?? [];
  return pics.length + subscribers.length > 0 ? [...pics, ...subscribers] : undefined;
}

/** The bench of a stored run, with the PICS, codings, edition and steps of `given`. Nothing can be reached by it. */
export function benchAgain(stored: BenchRecord, layout: BenchLayout, given: Bench | undefined): Bench {
  const { role, iut, laboratory, timers } = stored;
  const { air, radios, isi, ...network } = layout;
  const neighbours = (isi?.neighbours ?? []).map(({ ownLink, ...one }) => ({
    ...one,
    ...(ownLink && { connect: NOWHERE }),
  }));
  return {
    ...network,
    role,
    iut,
    laboratory,
    timers,
    file: given?.file,
    folder: given?.folder ?? process.cwd(),
    edition: (given ?? stored).edition,
    pics: (given ?? stored).pics,
    assumed: (given ?? stored).assumed,
    inputs: inputsAgain(stored, given),
    codings: (given ?? layout).codings,
    steps: given?.steps ?? [],
    air: air ? {} : undefined,
    tap: TAP_LINK in stored.links ? {} : undefined,
    isi: isi && { transport: 'tpkt', protocol: 'udp', ...isi, neighbours },
    radios: radios.map((radio) => ({ ...radio, settings: { init: [], reset: false, mode: 'local', options: {} } })),
  };
}

/** The IUT bore out a coding's value of that time, and no other. */
export function calibrationAgain({ calibration, codings }: BenchRecord, now: BenchRecord): Calibration | undefined {
  const valueIn = (list: BenchRecord['codings'], id: string): string =>
    JSON.stringify(list.find((one) => one.id === id)?.value);
  const unchanged = (id: string): boolean => valueIn(codings, id) === valueIn(now.codings, id);
  return calibration && { ...calibration, observedCodings: calibration.observedCodings.filter(unchanged) };
}
