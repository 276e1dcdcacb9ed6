import type { Bench, Radio } from '../bench/bench';
import { LinkError } from '../links/channel';
import type { SerialSettings } from '../links/serial';
import { showMni, splitMni } from '../pdus';
import { type Finding, ok, problem, warning } from './finding';
import { alternatives, type Contact, probeRadio, REAL_PORTS, type SerialAccess, showSettings } from './probe';
import { describeRadio, type RadioState, VISITING } from './radio-state';

const HOME_NETWORK = 1;
const UNREGISTERED: Record<number, string> = {
  0: 'it is searching',
  2: 'it finds no network',
  3: 'the network rejected it',
};
const UNTRUNKED: Record<number, string> = {
  1: 'direct mode (DMO)',
  3: 'direct mode (DMO) with dual watch',
  5: 'DMO gateway mode',
  6: 'DMO repeater mode',
};
export const PPP_MODES = { local: 252, wide: 14 };

function checkLine(wanted: SerialSettings, { settings, state }: Contact): Finding[] {
  const { baudRate, flowControl } = settings;
  const answers = `${describeRadio(state) || 'a radio'} answers on ${settings.path} at ${showSettings(settings)}`;
  const changes = [
    baudRate !== wanted.baudRate && `the baud rate ("baudRate: ${baudRate}")`,
    flowControl !== wanted.flowControl && `the flow control ("flowControl: ${flowControl}")`,
  ].filter(Boolean);
  if (changes.length > 0)
    return [problem(`${answers}, but not at ${showSettings(wanted)}`, `change ${changes.join(' and ')}`)];
  if ((state.flowControl ?? flowControl) === flowControl) return [ok(answers)];
  const advice = `if long messages get lost, set "flowControl: ${state.flowControl}"`;
  return [ok(answers), warning(`the radio's flow control is ${state.flowControl}, not ${flowControl}`, advice)];
}

/** Whether the radio is where calls can reach it. */
export function checkService({ mode = 0, registration = -1 }: RadioState): Finding {
  if (UNTRUNKED[mode]) return problem(`the radio is in ${UNTRUNKED[mode]}`, 'switch it to trunked mode (TMO)');
  if (registration === HOME_NETWORK) return ok('registered in its home network');
  if (registration === VISITING) return ok('registered in a visited network');
  const advice = "check that the test set or network is on the air, with the radio's frequency, MCC, MNC and keys";
  return UNREGISTERED[registration]
    ? problem(`the radio is not registered: ${UNREGISTERED[registration]}`, advice)
    : warning('the radio does not say whether it is registered', 'see on its display that it has service');
}

function checkIdentity({ identity }: RadioState, { ssi }: Radio): Finding {
  if (!identity) return warning('the radio does not tell its identity', `see that its SSI is ${ssi}`);
  if (identity.ssi === ssi) return ok(`its SSI is ${ssi}`);
  return problem(
    `the radio's identity is SSI ${identity.ssi}, and the bench file says ${ssi}`,
    `set "ssi: ${identity.ssi}", or plug in the radio that is meant`,
  );
}

function checkNetwork({ mni }: RadioState, bench: Bench): Finding[] {
  if (mni === undefined) return [];
  if (mni === bench.mni) return [ok(`its network is ${showMni(mni)}`)];
  const { mcc, mnc } = splitMni(mni);
  const finding = `the radio's network is ${showMni(mni)}, and the bench file says ${showMni(bench.mni)}`;
  return [problem(finding, `set "network: { mcc: ${mcc}, mnc: ${mnc} }"`)];
}

function checkGroup({ groups }: RadioState, { group }: Bench): Finding[] {
  if (group === undefined || !groups) return [];
  if (groups.includes(group)) return [ok(`attached to group ${group}`)];
  const other = groups.length > 0 ? `, or set "group: ${groups[0]}"` : '';
  return [warning(`the radio is not attached to group ${group}`, `select that group on the radio${other}`)];
}

/** Only ATD*99# would prove that TNP1 is there, and nothing is dialled here. */
function checkTnp1({ pppModes }: RadioState, { settings: { mode } }: Radio): Finding {
  const fallback = 'use "driver: at", or "driver: [at, operator]"';
  if (!pppModes)
    return warning(
      'TNP1 may not be offered: the radio lists no PPP modes for AT+WS46',
      `if a run says that TNP1 does not start, ${fallback}`,
    );
  if (pppModes.includes(PPP_MODES[mode])) return ok(`it offers PPP in ${mode} mode, which TNP1 needs`);
  const other = mode === 'local' ? 'wide' : 'local';
  return problem(
    `TNP1 is not offered in ${mode} mode: AT+WS46 takes only ${pppModes.slice(0, 8).join(', ')}`,
    pppModes.includes(PPP_MODES[other]) ? `set "mode: ${other}"` : fallback,
  );
}

/** A driver of the user's own may speak anything, so its port is only opened. */
async function checkWithoutAt({ port }: Radio, access: SerialAccess): Promise<Finding> {
  if (!port) return ok('it has no serial port, so there is no link to check');
  try {
    await (await access.open(port)).close();
    return ok(`${port.path} opens; no driver of this radio uses AT, so nothing was sent`);
  } catch (error) {
    if (error instanceof LinkError) return problem(error.message, 'check "path"');
    throw error;
  }
}

export async function checkRadio(radio: Radio, bench: Bench, access: SerialAccess = REAL_PORTS): Promise<Finding[]> {
  const { port, drivers, settings } = radio;
  if (!port || !drivers.some((name) => name === 'at' || name === 'tnp1')) return [await checkWithoutAt(radio, access)];
  const contact = await probeRadio([port, ...alternatives(port)], bench.timers.response, access);
  if ('status' in contact) return [contact];
  const { state } = contact;
  const service = checkService(state);
  const modeIsSetLater = UNTRUNKED[state.mode ?? 0] && settings.init.some((command) => /\+CTOM=/i.test(command));
  return [
    ...checkLine(port, contact),
    ...(contact.wasInPpp
      ? [warning('the radio had been left in PPP, and is back in AT mode', 'see that no other program dials it')]
      : []),
    ...state.unanswered.map((what) => warning(`the radio gave no answer to ${what}`, 'a longer "timers.response"')),
    modeIsSetLater ? warning(service.finding, 'a run, since only that sends the AT+CTOM of "init"') : service,
    checkIdentity(state, radio),
    ...checkNetwork(state, bench),
    ...checkGroup(state, bench),
    ...(drivers.includes('tnp1') ? [checkTnp1(state, radio)] : []),
  ];
}
