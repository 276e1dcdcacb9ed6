import { type Address, complete, masked, membersOf, type Ranged, sameTsi, showAddress, spellOut } from '../pdus';
import type { CaseRun } from './case-run';
import type { Cell } from '../language/cells';
import { Failure, StepError } from '../language/failure';

/** The same text for outcomes that differ only in the order or form of their lists. */
function outcomeKey(outcome: object): string {
  const isSet = (value: unknown): value is Ranged<Address> =>
    Array.isArray(value) || (typeof value === 'object' && value !== null && 'from' in value);
  const inOrder = (value: unknown): unknown =>
    (isSet(value) ? membersOf(value) : undefined)?.map((one) => JSON.stringify(one)).sort() ?? value;
  return JSON.stringify(Object.entries(outcome).map(([key, value]) => [key, inOrder(value)]));
}

/**
 * Collects the answers to a request about several users, however the SwMI splits, orders or masks them
 * (EN 300 392-9 clause 8.3.2). The table's first column is the user; the others are elements of the answer.
 */
export async function expectOutcomes(
  test: CaseRun,
  who: string,
  name: string,
  [header = [], ...rows]: string[][],
): Promise<void> {
  const { cast, inbox, bench } = test;
  if (header[0] !== 'User' || rows.length === 0)
    throw new StepError('the table needs a header row that starts with "User", and a row for each user');
  const actor = test.actor(who);
  const neighbour = who.startsWith('neighbour') ? test.neighbour(who) : undefined;
  const addressed: Cell[] = neighbour?.requester
    ? [
        { name: 'Routeing', text: 'SwMI to MS' },
        {
          name: 'Destination MS',
          text: cast.all.find((member) => sameTsi(member, neighbour.requester as never))?.role ?? 'any',
        },
      ]
    : [];
  const waiting = new Map(
    rows.map(([role = '', ...values]) => {
      const cells = values.flatMap((text, i) => (text === '' ? [] : [{ name: header[i + 1] ?? '', text }]));
      return [cast.get(role), actor.template([name], [], [...cells, ...addressed])];
    }),
  );
  const allowed = `one ${name} for each outcome, together covering ${rows.map(([role]) => role).join(', ')} once each`;
  const asked = [...waiting.keys()];
  const seen = new Set<string>();

  while (waiting.size > 0) {
    const answer = await inbox.expect(actor.template([name], [neighbour ? 'ANF-ISISS' : 'D-FACILITY'], []));
    const fail = (message: string): Failure =>
      new Failure({ kind: 'mismatch', message: `${name}: ${message}`, allowed, entry: answer.entry.seq });
    const { restrictedUser, multipleUserMask, ...outcome } = answer.parts[0]?.values ?? {};
    const listed = restrictedUser as Ranged<Address>;
    const implied = neighbour?.settings.mni ?? bench.mni;
    // Those whom a mask leaves out must be of the request too.
    const stranger = (Array.isArray(listed) ? listed : [listed.from, listed.to]).find(
      (user) => !asked.some((one) => sameTsi(one, complete(user, implied))),
    );
    if (stranger)
      throw fail(`it names ${showAddress(complete(stranger, implied) ?? stranger)}, who was not asked about`);
    const users = spellOut(masked(listed, multipleUserMask as string | undefined)) ?? [];
    if (users.length === 0) throw fail('it applies to no user');
    // A list is a set, so a user whom one answer names twice is answered once.
    const isFirst = (user: Address, i: number): boolean =>
      !users.slice(0, i).some((earlier) => sameTsi(complete(earlier, implied), complete(user, implied)));
    for (const user of users.filter(isFirst)) {
      const tsi = complete(user, implied);
      const [member, template] = [...waiting].find(([one]) => sameTsi(one, tsi)) ?? [];
      if (!member || !template)
        throw fail(`it answers for ${showAddress(tsi ?? user)}, who was not asked about or has been answered`);
      if (!template.matches(answer)) {
        const detail = template.explain(answer);
        throw new Failure({ ...detail, message: `for user ${member.role}, ${detail.message}` });
      }
      waiting.delete(member);
    }
    if (seen.has(outcomeKey(outcome))) throw fail('two PDUs give the same outcome, which belongs in one');
    seen.add(outcomeKey(outcome));
  }
}
