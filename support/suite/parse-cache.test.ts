import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ParseCache } from './parse-cache';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'tnss-cache-'))));
afterEach(() => rmSync(folder, { recursive: true }));

const parsed = (text: string, outcome: string, code = 'code', place = folder) =>
  new ParseCache(place, code).parsed('a.feature', text, () => outcome);

it('parses a text once, for this process and for later ones', () => {
  const parse = vi.fn(() => ({ name: 'two\nlines' }));
  const read = () => new ParseCache(folder, 'code').parsed('a.feature', 'text', parse);
  expect([read(), read()]).toEqual([{ name: 'two\nlines' }, { name: 'two\nlines' }]);
  expect(parse).toHaveBeenCalledOnce();
});

it('parses again when the text or the code has changed, and keeps one entry for the file', () => {
  parsed('text', 'first');
  expect(parsed('texT', 'second')).toBe('second');
  expect(parsed('texT', 'third', 'new code')).toBe('third');
  expect(readdirSync(folder)).toHaveLength(1);
});

it('passes over a damaged entry', () => {
  parsed('text', 'sound');
  const entry = join(folder, readdirSync(folder)[0]!);
  writeFileSync(entry, readFileSync(entry, 'utf8').replace('sound', 'wound'));
  expect(parsed('text', 'afresh')).toBe('afresh');
});

it('parses every time where it cannot write', () => {
  writeFileSync(join(folder, 'file'), '');
  const below = join(folder, 'file', 'below');
  expect([parsed('text', 'first', 'code', below), parsed('text', 'second', 'code', below)]).toEqual([
    'first',
    'second',
  ]);
});
