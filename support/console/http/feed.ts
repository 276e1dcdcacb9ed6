import type { ServerResponse } from 'node:http';

/** A trace and a simulated display change without notice, so the view is also looked at this often. */
const LOOK_MS = 150;

/** Keeps every open page up to date, by server-sent events. An event holds the parts of the view that have changed. */
export class Feed {
  /** What each page was last sent, by part. */
  private readonly pages = new Map<ServerResponse, Map<string, string>>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly view: () => object) {}

  add(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    response.write('retry: 1000\n\n');
    this.pages.set(response, new Map());
    response.on('close', () => this.remove(response));
    this.timer ??= setInterval(() => this.send(), LOOK_MS);
    this.send();
  }

  send(): void {
    if (this.pages.size === 0) return;
    const parts = Object.entries(this.view()).map(([name, part]) => [name, JSON.stringify(part ?? null)] as const);
    for (const [response, sent] of this.pages) {
      // A page that does not read catches up later.
      if (response.writableNeedDrain) continue;
      const changed = parts.filter(([name, text]) => sent.get(name) !== text);
      for (const [name, text] of changed) sent.set(name, text);
      if (changed.length > 0)
        response.write(`data: {${changed.map(([name, text]) => `"${name}":${text}`).join()}}\n\n`);
    }
  }

  private remove(response: ServerResponse): void {
    this.pages.delete(response);
    if (this.pages.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
  }
}
