import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** Whether a program is on the PATH. Use with `skipIf`, so that a missing tool shows as a skip. */
export function hasTool(name: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));
}

/** Whether there is a C compiler, and it finds this header. */
export function hasHeader(header: string): boolean {
  return (
    spawnSync('gcc', ['-E', '-x', 'c', '-'], { input: `#include <${header}>\n`, stdio: ['pipe', 'ignore', 'ignore'] })
      .status === 0
  );
}

/** Octets from hexadecimal digits, with any spacing. */
export function hex(digits: string): Buffer {
  return Buffer.from(digits.replace(/\s/g, ''), 'hex');
}

/** What tshark prints for a capture, given as a path or as its contents. */
export function tsharkOutput(capture: string | Buffer, args: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'tnss-tshark-'));
  try {
    const path = typeof capture === 'string' ? capture : join(folder, 'capture');
    if (typeof capture !== 'string') writeFileSync(path, capture);
    // An empty folder keeps the user's own Wireshark preferences out.
    const env = { ...process.env, WIRESHARK_CONFIG_DIR: folder };
    const options = { env, stdio: 'pipe', encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
    return execFileSync('tshark', ['-n', '-r', path, ...args], options);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The arguments that load the dissector in a run's folder. */
export const withDissector = (folder: string): string[] => ['-X', `lua_script:${join(folder, 'tnss.lua')}`];

/** Has tshark read a capture. Returns a row of the named fields for each packet. */
export function tshark(capture: string | Buffer, fields: string[], args: string[] = []): Record<string, string>[] {
  const output = tsharkOutput(capture, [...args, '-T', 'json', ...fields.flatMap((field) => ['-e', field])]);
  const packets: { _source: { layers: Record<string, string[]> } }[] = JSON.parse(output);
  return packets.map(({ _source }) =>
    Object.fromEntries(fields.map((field) => [field, _source.layers[field]?.join(',') ?? ''])),
  );
}

/** The packets that tshark finds malformed or warns of, each as its number and what was said. */
export function tsharkComplaints(capture: string | Buffer, args: string[] = []): string[] {
  const filter = ['-Y', '_ws.malformed || _ws.expert.severity >= "Warning"'];
  const rows = tshark(capture, ['frame.number', '_ws.expert.message'], [...args, ...filter]);
  return rows.map((row) => Object.values(row).join(': '));
}
