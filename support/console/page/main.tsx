import { render, type VNode } from 'preact';
import type { BenchView } from '../view.js';
import { useRefusal, useView } from './api.js';
import { ChooseScreen } from './choose-screen.js';
import { RunScreen } from './run-screen.js';
import { capitalised } from './words.js';

function Masthead({ bench }: { bench: BenchView }): VNode {
  return (
    <header class="masthead">
      <b>tnss console</b>
      <span>{bench.iut}</span>
      {bench.simulated && <span class="tag">Simulated</span>}
      {bench.fault && <span class="tag">Fault: {bench.fault}</span>}
      <span class="file">{bench.file}</span>
    </header>
  );
}

function Lost({ folder }: { folder?: string }): VNode {
  return (
    <p class="alert" role="alert">
      The console does not answer. If it has ended, start it again and open the address that it prints.{' '}
      {folder && (
        <>
          The verdicts are kept: add <code>--out {folder}</code> to go on with this run.
        </>
      )}
    </p>
  );
}

function Page(): VNode {
  const { view, lost } = useView();
  const [refusal, dismiss] = useRefusal();
  if (!view) return lost ? <Lost /> : <p class="loading">Connecting…</p>;
  return (
    <>
      <Masthead bench={view.offer.bench} />
      {lost && <Lost folder={view.run?.folder} />}
      {view.problems.map((problem) => (
        <p class="alert" role="alert">
          {capitalised(problem)}
        </p>
      ))}
      <div class="screen" inert={lost}>
        {view.run ? <RunScreen key={view.run.folder} view={view} run={view.run} /> : <ChooseScreen view={view} />}
      </div>
      {refusal && (
        <p class="alert toast" role="alert">
          {capitalised(refusal)} <button onClick={dismiss}>Dismiss</button>
        </p>
      )}
    </>
  );
}

// A key that is held down must not answer the next prompt too.
document.addEventListener('keydown', (event) => event.repeat && event.key === 'Enter' && event.preventDefault());
render(<Page />, document.body);
