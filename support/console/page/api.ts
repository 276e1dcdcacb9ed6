/** The page's side of the console's routes. Addresses are relative to the base, which holds the token. */
import { useEffect, useState } from 'preact/hooks';
import type { CaseDetail, View } from '../view.js';

const UNREACHABLE = 'The console does not answer, so that was not done.';

let onRefusal: (message: string | undefined) => void = () => undefined;
let queue: Promise<unknown> = Promise.resolve();

async function deliver(path: string, type: string, body: BodyInit): Promise<boolean> {
  try {
    const response = await fetch(path, { method: 'POST', headers: { 'Content-Type': type }, body });
    const text = await response.text();
    onRefusal(response.ok ? undefined : text);
    return response.ok;
  } catch {
    onRefusal(UNREACHABLE);
    return false;
  }
}

/** One request at a time, so that key presses arrive in their order. Resolves to whether it was carried out. */
function post(path: string, type: string, body: BodyInit): Promise<boolean> {
  const sent = queue.then(() => deliver(path, type, body));
  queue = sent;
  return sent;
}

export const command = (name: string, fields: object = {}): Promise<boolean> =>
  post(name, 'application/json', JSON.stringify(fields));

export const uploadPhoto = (ask: string, file: File): Promise<boolean> =>
  post(`photo?${new URLSearchParams({ ask, name: file.name })}`, file.type, file);

/** Why the latest command was not carried out, and what dismisses that. */
export function useRefusal(): [string | undefined, () => void] {
  const [message, setMessage] = useState<string>();
  onRefusal = setMessage;
  return [message, () => setMessage(undefined)];
}

export function useView(): { view?: View; lost: boolean } {
  const [view, setView] = useState<View>();
  const [lost, setLost] = useState(false);
  useEffect(() => {
    const events = new EventSource('events');
    events.onopen = () => setLost(false);
    events.onerror = () => setLost(true);
    events.onmessage = ({ data }) => setView((earlier) => ({ ...earlier, ...(JSON.parse(data) as View) }));
    return () => events.close();
  }, []);
  return { view, lost };
}

/** A case's result and messages. They are fetched again when `version` changes. */
export function useCaseDetail(id: string, version: string): CaseDetail | undefined {
  const [detail, setDetail] = useState<CaseDetail>();
  useEffect(() => {
    const leaving = new AbortController();
    fetch(`case?${new URLSearchParams({ id })}`, { signal: leaving.signal })
      .then((response) => response.json() as Promise<CaseDetail>)
      .then(setDetail, () => leaving.signal.aborted || onRefusal(`The console did not send the record of ${id}.`));
    return () => leaving.abort();
  }, [id, version]);
  return detail?.result.id === id ? detail : undefined;
}
