import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Activity, RunView } from '../view.js';
import { command } from './api.js';
import { timeLeftInWords } from './words.js';

const ACTIVITIES: Record<Exclude<Activity, 'idle'>, string> = {
  running: 'Running',
  pausing: 'Pausing after this case',
  paused: 'Paused',
  stopping: 'Returning the bench to idle',
  reporting: 'Writing the reports',
};
const COUNTED = ['PASS', 'FAIL', 'INCONC', 'ERROR'] as const;

export function RunBar({ run, activity }: { run: RunView; activity: Activity }): VNode {
  const { done, total, counts, timeLeftMs } = run;
  const unfinished = done < total;
  const idle = activity === 'idle';
  const status = idle ? (unfinished ? 'Stopped' : 'Finished') : ACTIVITIES[activity];
  const held = activity === 'pausing' || activity === 'paused' || (idle && unfinished);
  const stoppable = activity === 'running' || activity === 'pausing' || activity === 'paused';
  useEffect(() => {
    document.title = `${status}, ${done} of ${total}: tnss console`;
    return () => void (document.title = 'tnss console');
  }, [status, done, total]);
  return (
    <section class="run-bar" aria-label="Progress">
      <h1 aria-live="polite">{status}</h1>
      <div class="progress">
        <progress value={done} max={total} aria-label="Cases done" />
        <span>
          {done} of {total} cases{unfinished && `, ${timeLeftInWords(timeLeftMs)}`}
        </span>
      </div>
      <div class="counts">
        {COUNTED.map((verdict) => (
          <span class={counts[verdict] > 0 ? `badge ${verdict.toLowerCase()}` : 'badge'}>
            {counts[verdict]} {verdict}
          </span>
        ))}
      </div>
      <div class="buttons">
        {(held || stoppable) && (
          <button class={held ? 'primary' : ''} onClick={() => command(held ? 'resume' : 'pause')}>
            {held ? 'Resume' : 'Pause'}
          </button>
        )}
        {stoppable && <button onClick={() => command('stop')}>Stop</button>}
        {idle && <button onClick={() => command('leave')}>New run</button>}
      </div>
    </section>
  );
}
