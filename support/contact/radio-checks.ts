import type { Bench, Radio } from '../bench/bench';
import { refusal } from '../links/at/finals';
import { LinkError } from '../links/channel';
import { PPP_MODES } from '../links/ppp/dial';
import { type SerialSettings, showSettings, tcpAddressOf } from '../links/serial';
import { showMni, splitMni } from '../pdus';
import { type Finding, ok, problem, warning } from './finding';
import { alternatives, type Contact, probeRadio, REAL_PORTS, type SerialAccess } from './probe';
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

export function describeContact({ settings, state }: Contact): string {
  const how = `${tcpAddressOf(settings.path) ? 'over' : 'at'} ${showSettings(settings)}`;
  return `${describeRadio(state) || 'a radio'} answers on ${settings.path} ${how}`;
}

function checkLine(wanted: SerialSettings, contact: Contact): Finding[] {
  const { settings, state } = contact;
  const { baudRate, flowControl } = settings;
  const answers = describeContact(contact);
  if (tcpAddressOf(settings.path)) return [ok(answers)];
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

/** A radio in this state tells nothing else. */
export function checkLock({ locked, refusesAll }: RadioState): Finding | undefined {
  if (locked)
    return problem(
      `the radio is locked: ${refusal(locked)}`,
      'see to its PIN or SIM, or give AT+CPIN under "pei.init"',
    );
  if (!refusesAll) return undefined;
  return problem(
    `the radio refuses to tell its identity, registration and mode: ${refusal(refusesAll)}`,
    'check that it waits for no PIN, and that its programming allows AT commands',
  );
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

/** Over the PEI a call can go only to the radio's own gateways (EN 300 392-5 clause 6.17.11). */
function checkGateway({ gateways: { pstn, pabx } }: RadioState, { gateway, pics }: Bench): Finding[] {
  const own = pstn ?? pabx;
  if (own === undefined || !pics.gateway) return [];
  if (gateway === pstn || gateway === pabx) return [ok(`its gateway is SSI ${gateway}`)];
  return [problem(`the radio's gateway is SSI ${own}, and the bench's is ${gateway}`, `set "gateway: ${own}"`)];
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
  const options = { responseMs: bench.timers.response, access, mni: bench.mni, voiceProfile: drivers.includes('at') };
  const contact = await probeRadio([port, ...alternatives(port)], options);
  if ('status' in contact) return [contact];
  const { state } = contact;
  /** Only a run sends `init`, and one of its commands may cure a problem. */
  const unlessInit = (finding: Finding, cures: (command: string) => boolean): Finding => {
    const cure = finding.status === 'problem' && settings.init.find(cures);
    return cure
      ? warning(finding.finding, `a run, since only that sends the ${/^AT\W?\w+/i.exec(cure)?.[0]} of "init"`)
      : finding;
  };
  const line = checkLine(port, contact);
  const lock = checkLock(state);
  if (lock) return [...line, unlessInit(lock, (command) => /\+CPIN=/i.test(command))];
  const setsMode = (command: string): boolean => UNTRUNKED[state.mode ?? 0] !== undefined && /\+CTOM=/i.test(command);
  return [
    ...line,
    ...(contact.wasInPpp
      ? [warning('the radio had been left in PPP, and is back in AT mode', 'see that no other program dials it')]
      : []),
    ...state.unanswered.map((what) => warning(`the radio gave no answer to ${what}`, 'a longer "timers.response"')),
    unlessInit(checkService(state), setsMode),
    checkIdentity(state, radio),
    ...checkNetwork(state, bench),
    ...checkGroup(state, bench),
    ...checkGateway(state, bench),
    ...(state.voiceProfile ? [unlessInit(state.voiceProfile, mayAllowCalls)] : []),
    ...(drivers.includes('tnp1') ? [checkTnp1(state, radio)] : []),
  ];
}

/** A maker's own command might. The standard's is the one that has been refused. */
function mayAllowCalls(command: string): boolean {
  return /^AT\W/i.test(command) && !/^AT(\+C(T|M|REG|PIN)|&)/i.test(command);
}
