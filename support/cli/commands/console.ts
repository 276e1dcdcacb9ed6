import { Desk, type DeskOptions } from '../../console/desk';
import { withRehearsal } from '../../console/rehearsal';
import { serve } from '../../console/server';
import { EXIT } from '../../judge/results';
import { printable } from '../../report/text';

const interruption = (): Promise<unknown> =>
  new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));

/** Prints the page's address on standard output, and serves until it is interrupted. */
export async function serveConsole({ port = 0, ...options }: DeskOptions & { port?: number }): Promise<number> {
  const desk = await Desk.open(await withRehearsal(options));
  const server = await serve(desk, port);
  const interrupted = interruption();
  console.log(server.address);
  console.error('Open this address in a browser on this computer. Ctrl-C ends the console.');
  await interrupted;

  void interruption().then(() => process.exit(EXIT.inconclusive));
  if (desk.view.activity !== 'idle')
    console.error('\nStopping: returning the bench to idle. Interrupt again to leave at once.');
  await desk.stop();
  await server.close();
  const { run } = desk.view;
  if (run && run.done < run.total)
    console.error(printable(`To run the rest, repeat the command with: --out ${run.folder}`));
  return EXIT.ok;
}
