import type { IncomingMessage } from 'node:http';
import type { Particulars } from '../report/record';
import type { Desk } from './desk';
import { Command } from './http/body';
import { libraryFile, pageFile } from './http/page-files';
import { Refusal, STATUS } from './http/refusal';
import { readPhoto, replyOf } from './http/replies';
import { json, type Resource } from './http/resource';
import { runFile } from './http/run-files';

const particularsIn = (command: Command): Particulars => ({
  client: command.text('client'),
  serialNumber: command.text('serialNumber'),
  remarks: command.text('remarks'),
});

const COMMANDS = new Map<string, (desk: Desk, command: Command) => void | Promise<void>>([
  ['choose', (desk, command) => desk.choose(command.list('cases', 0))],
  ['start', (desk, command) => desk.start(command.list('cases'))],
  ['pause', (desk) => desk.pause()],
  ['resume', (desk) => desk.resume()],
  ['stop', (desk) => void desk.stop()],
  ['retest', (desk, command) => desk.retest(command.list('cases'), command.text('reason', ''))],
  ['report', (desk, command) => desk.rewriteReports(particularsIn(command))],
  ['leave', (desk) => desk.leaveRun()],
  ['open', (desk, command) => desk.openEarlier(command.text('folder'))],
  ['reply', ({ person }, command) => person.reply(command.text('ask'), replyOf(command))],
  [
    'draft',
    ({ person }, command) =>
      person.keepDraft(command.text('screenKey'), { answers: command.answers(), note: command.text('note') }),
  ],
  ['press', (desk, command) => desk.press(command.text('key'))],
]);

export async function post(desk: Desk, path: string, query: URLSearchParams, request: IncomingMessage): Promise<void> {
  if (path === 'photo') {
    const photos = [await readPhoto(request, query.get('name') ?? '')];
    const answers = desk.person.prompt?.draft.answers;
    return desk.person.reply(query.get('ask') ?? '', { action: 'keep', photos, answers });
  }
  const command = COMMANDS.get(path);
  if (!command) throw new Refusal(STATUS.missing, 'The console has no such command.');
  await command(desk, await Command.read(request));
}

export async function get(desk: Desk, path: string, query: URLSearchParams): Promise<Resource> {
  const [area, ...names] = path.split('/');
  const rest = names.join('/');
  if (area === 'page') return pageFile(rest);
  if (area === 'library') return libraryFile(rest);
  if (area === 'run') return runFile(desk.run?.folder, rest);
  const detail = path === 'case' ? desk.run?.detail(query.get('id') ?? '') : undefined;
  if (!detail) throw new Refusal(STATUS.missing, 'The console has nothing of that name.');
  return json(detail);
}
