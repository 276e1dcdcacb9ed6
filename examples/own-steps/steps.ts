import assert from 'node:assert';
import { cellsOf, Then, type TnssWorld, When } from 'tetra-ss-conformance';

const INFORM1 = 'TNSS-CLIP-INFORM1 indication';

When(/^users (.+) call the terminal in turn$/, async function (this: TnssWorld, list: string) {
  const { network, inbox } = this.tnss;
  for (const ssi of list.split(/, | and /)) {
    network.send('D-SETUP', [], cellsOf([['Calling party', ssi]]));
    await network.connect();
    network.send('D-RELEASE');
    await inbox.expect(this.tnss.application().template(['TNCC-RELEASE indication'], []));
  }
});

// A failed assertion in a Then step is a FAIL. Any other error is an ERROR.
Then('the user has been shown {int} callers', function (this: TnssWorld, count: number) {
  const shown = this.tnss.inbox.observations.filter(
    ({ name, parts }) => name === INFORM1 && parts[0].values.callingLineIdentity,
  );
  assert.equal(shown.length, count, `${shown.length} callers were shown, not ${count}`);
});
