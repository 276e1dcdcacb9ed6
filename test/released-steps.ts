/** The wordings of release 0.2, which every later one must take. A user's step may have any near miss of them. */

const ROLE = '[A-Z]\\d*';
const ROLES = `${ROLE}(?:(?:, | and )${ROLE})*`;
const SAP_USER = `the user|radio ${ROLE}`;
const PARTY = `(?:user|group|radio|external party) ${ROLE}`;
const NEIGHBOUR = 'neighbour N\\d+';
const MESSAGE = '[A-Z][^:"]*';
const SENDER = `(the network|user ${ROLE}|${NEIGHBOUR}) sends( to group ${ROLE})?`;
const CALLER = `(${SAP_USER}|user ${ROLE})`;
const VECTOR = 'the vector "[^"]+"( of "[^"]+")?';

export const RELEASED_STEPS = [
  `(users?|groups?|external party) ${ROLES} (has|have) the profile "[^"]+"`,
  `(users?|groups?) ${ROLES} (is|are) unknown to the SwMI`,
  `(users?|groups?) ${ROLES} belongs? to (${NEIGHBOUR}|another (country|network))(, with the SSI of (the terminal|${PARTY}))?`,
  `(user|group|external party) ${ROLE} has the (identity|number) "[^"]*"`,
  `(the terminal is a member|both radios are members) of group ${ROLE}`,
  `${SENDER} ${MESSAGE}:?`,
  `(${SAP_USER}) issues ${MESSAGE}:?`,
  `the terminal (sends|has sent|may send|sends no) ${MESSAGE}:?`,
  `(${SAP_USER}|(user|group) ${ROLE}|${NEIGHBOUR}) (gets|has got|may get|gets no) ${MESSAGE}:?`,
  `(the terminal sends|((user|group) ${ROLE}|${NEIGHBOUR}) gets) nothing`,
  `${CALLER} (calls ${PARTY}|answers)( with ${MESSAGE})?:?`,
  `${CALLER} hangs up`,
  `(the user answers|(the user|user ${ROLE}) hangs up) the call with ${PARTY}`,
  `the call( with ${PARTY})? is connected`,
  `(user|group|radio)s? ${ROLES} (is|are) connected`,
  'the terminal is in (an incoming|an outgoing|a group) call',
  `user ${ROLE} is in a call with user ${ROLE}`,
  `user ${ROLE} enters the call of group ${ROLE} late`,
  `its bits are ("[^"]*"|${VECTOR})`,
  `${SENDER} (${MESSAGE} holding )?(the bits "[^"]*"|${VECTOR})`,
  `(user ${ROLE}|${NEIGHBOUR}) is answered by outcome with ${MESSAGE}:`,
  `the (identity|number) of ${PARTY} appears in nothing sent to ${PARTY}`,
  'the [A-Z].+ timer runs out',
  'the late entry time passes',
  '\\d+ silence periods? pass(es)?',
  `the tap shows ${MESSAGE} (from radio ${ROLE}|to (radio|group) ${ROLE}):?`,
].map((source) => new RegExp(`^${source}$`));

const WHO = [
  ...['the user', 'the terminal', 'the network', 'user A', 'user M1', 'group G', 'radio B', 'external party X'],
  ...['neighbour N2', 'users A, B and C', 'groups G and H', 'radios A and B', 'user A and B', 'both radios', 'user a'],
];
const MESSAGES = [
  'D-SETUP',
  'U-INFO with CAD ACCEPT and CI INFORM1',
  'ISI-SETUP INITIATE',
  'a PDU',
  'no D-INFO',
  'nothing',
];
const PAYLOADS = ['the bits "01"', 'the bits ""', "the bits '01'", 'the vector "V"', 'the vector "V" of "f"', '"01"'];

/** Each pick of one word from each list, joined by spaces. */
function picks(...lists: (string | string[])[]): string[] {
  return lists
    .map((list) => [list].flat())
    .reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => `${head} ${tail}`.trim())));
}

/** Every optional form of every step, among many more near misses. */
export const WORDINGS = [
  picks(WHO, ['has', 'have'], ['the profile', 'the identity', 'the number'], ['"CLIR"', '""', "'1'", '"a\\"b"']),
  picks(WHO, ['is', 'are'], ['unknown to the SwMI', 'connected', 'a member of group G', 'members of group G']),
  picks(WHO, ['belong to', 'belongs to'], ['neighbour N1', 'another country', 'another network', 'group G']),
  picks(WHO, 'belongs to', ['neighbour N1,', 'another network,'], 'with the SSI of', WHO),
  picks(
    WHO,
    ['sends', 'sends to group G', 'sends to user B'],
    [...MESSAGES, ...picks(['', 'D-INFO holding'], PAYLOADS)],
  ),
  picks(WHO, ['issues', 'gets', 'has got', 'has sent', 'may get', 'may send', 'is answered by outcome with'], MESSAGES),
  picks(WHO, ['answers', 'hangs up', ...picks('calls', WHO)], ['', 'with CI INVOKE COLR and CCBS CCBSI', 'with it']),
  picks(WHO, ['answers the call with', 'hangs up the call with', 'is in a call with'], WHO),
  picks(WHO, 'is in', ['an incoming', 'an outgoing', 'a group', 'a'], 'call'),
  picks(WHO, 'enters the call of', WHO, 'late'),
  picks('the call', ['', ...picks('with', WHO)], ['is connected', 'are connected']),
  picks('its bits are', PAYLOADS),
  picks(['the identity of', 'the number of'], WHO, 'appears in nothing sent to', WHO),
  picks('the', ['CCBS recall timer runs out', 'other timer runs out', 'late entry time passes']),
  picks(['0', '12', '-1', '1.5'], 'silence', ['period', 'periods'], ['pass', 'passes']),
  picks('the tap shows', MESSAGES, ['from', 'to'], WHO),
].flatMap((texts) => texts.flatMap((text) => [text, `${text}:`]));
