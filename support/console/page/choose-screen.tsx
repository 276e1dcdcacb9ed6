import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { BenchView, EarlierRun, Offer, OfferedCase, OfferedService, View } from '../view.js';
import { command } from './api.js';
import { casesOf, type Choice, Service } from './case-tree.js';
import { useFirstFocus, useShortcut } from './parts.js';
import { capitalised, counted } from './words.js';

/** The cases that have every word, in their own text or in that of their clause or service. */
function matching(services: OfferedService[], search: string): OfferedService[] {
  const words = search.toLowerCase().split(/\s+/);
  const matches = (...texts: string[]): boolean => words.every((word) => texts.join(' ').toLowerCase().includes(word));
  return services.flatMap((service) => {
    const clauses = service.clauses.flatMap((clause) => {
      const cases = clause.cases.filter(({ id, title, keywords }) => matches(id, title, keywords, clause.title));
      return cases.length > 0 ? [{ ...clause, cases }] : [];
    });
    return clauses.length > 0 ? [{ ...service, clauses }] : [];
  });
}

function WillNotRun({ cases }: { cases: OfferedCase[] }): VNode {
  const reasons = [...new Set(cases.map(({ skip = '' }) => skip))]
    .map((reason) => ({ reason, ids: cases.filter(({ skip }) => skip === reason).map(({ id }) => id) }))
    .sort((a, b) => b.ids.length - a.ids.length);
  return (
    <section class="card reasons">
      <h2>{counted(cases.length, 'chosen case')} will not run</h2>
      {reasons.map(({ reason, ids }) => (
        <details key={reason}>
          <summary>
            {capitalised(reason)} <b>({ids.length})</b>
          </summary>
          <code>{ids.join(', ')}</code>
        </details>
      ))}
    </section>
  );
}

function Bench({ bench: { links, file } }: { bench: BenchView }): VNode {
  if (file === undefined)
    return (
      <p class="hint">
        This is a rehearsal on the built-in simulation. To test your own equipment, start the console with{' '}
        <code>--bench FILE</code>.
      </p>
    );
  return (
    <dl>
      {links.map(([name, description]) => (
        <>
          <dt>{name}</dt>
          <dd>{description}</dd>
        </>
      ))}
    </dl>
  );
}

function Forecast({ lines, warnings }: Offer['forecast']): VNode {
  return (
    <section class="card">
      <h2>At best, on this bench</h2>
      <ul>
        {lines.map((line) => (
          <li>{line}</li>
        ))}
      </ul>
      <p class="hint">These are the statements for a faultless IUT, with every case chosen.</p>
      {warnings.map((warning) => (
        <p class="notice">{warning}</p>
      ))}
    </section>
  );
}

function EarlierRuns({ runs }: { runs: EarlierRun[] }): VNode {
  return (
    <section class="card earlier">
      <h2>Earlier runs on this bench</h2>
      {runs.map(({ folder, startedAt, done, pending }) => (
        <button key={folder} title={folder} onClick={() => command('open', { folder })}>
          {new Date(startedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
          <small>
            {done} run, {pending > 0 ? `${pending} left to resume` : 'finished'}
          </small>
        </button>
      ))}
    </section>
  );
}

export function ChooseScreen({ view }: { view: View }): VNode {
  const { services, bench, forecast, earlier } = view.offer;
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState(new Set(view.chosen));
  const [unsent, setUnsent] = useState(0);
  // Another tab's choice is taken over, but not the echo of an earlier click in this one.
  useEffect(() => void (unsent === 0 && setChosen(new Set(view.chosen))), [view.chosen]);
  const searchBox = useFirstFocus<HTMLInputElement>();

  const all = services.flatMap(casesOf);
  const shown = matching(services, search);
  const picked = all.filter(({ id }) => chosen.has(id));
  const skipped = picked.filter(({ skip }) => skip);
  const running = picked.length - skipped.length;
  const ready = running > 0 && view.activity === 'idle';

  const choose = (cases: readonly OfferedCase[]): void => {
    const ids = cases.map(({ id }) => id);
    setChosen(new Set(ids));
    setUnsent((count) => count + 1);
    void command('choose', { cases: ids }).then(() => setUnsent((count) => count - 1));
  };
  const choice: Choice = {
    chosen,
    change: (cases, wanted) => choose(all.filter((one) => (cases.includes(one) ? wanted : chosen.has(one.id)))),
  };
  const start = (): void => void (ready && command('start', { cases: picked.map(({ id }) => id) }));
  useShortcut('Alt+Enter', start);

  return (
    <main class="choose">
      <div class="catalogue">
        <h1>Choose the cases</h1>
        <div class="buttons">
          <input
            ref={searchBox}
            type="search"
            aria-label="Search the cases"
            placeholder="Search by id, title, clause or PICS option"
            onInput={({ currentTarget }) => setSearch(currentTarget.value)}
          />
          <button onClick={() => choose(shown.flatMap(casesOf))}>{search ? 'Choose only these' : 'Choose all'}</button>
          <button onClick={() => choose([])}>Choose none</button>
        </div>
        {shown.map((service) => (
          <Service key={service.title} service={service} choice={choice} searched={search !== ''} />
        ))}
        {shown.length === 0 && <p class="hint">No case matches the search.</p>}
      </div>
      <aside>
        <section class="card start">
          <h2 aria-live="polite">{counted(running, 'case')} will run</h2>
          <Bench bench={bench} />
          <button class="primary" disabled={!ready} aria-keyshortcuts="Alt+Enter" onClick={start}>
            Start <kbd aria-hidden>Alt+Enter</kbd>
          </button>
        </section>
        {earlier.length > 0 && <EarlierRuns runs={earlier} />}
        <Forecast {...forecast} />
        {skipped.length > 0 && <WillNotRun cases={skipped} />}
      </aside>
    </main>
  );
}
