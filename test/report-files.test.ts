import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { report } from '../support/cli/commands/report';
import { browserPlaces } from '../support/report/pdf';
import { loadRun, loadTrace, saveResults, saveTrace } from '../support/report/store';
import { runCampaign } from '../support/run/campaign';
import { scratch } from './cli';
import { allureResultsOf, read } from './reports-kit';
import { hasTool } from './tools';

const out = scratch();
const pdf = join(out, 'conformance.pdf');
beforeAll(async () => void (await runCampaign({ out, case: ['CI-MS-CLIR-01-default'] })));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** `tnss report`, in this process. */
async function reporting(options: Partial<Parameters<typeof report>[1]>) {
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const complaints = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const code = await report(out, { allure: false, ...options });
  return { code, stderr: complaints.mock.calls.join('\n') };
}

describe('--pdf', () => {
  it.skipIf(!hasTool('chromium') || !hasTool('pdftotext'))('prints the page, and no stale PDF stays', async () => {
    expect(await reporting({ pdf: true, client: 'Example Rail' })).toEqual({ code: 0, stderr: '' });
    const firstPage = spawnSync('pdftotext', ['-l', '1', '-layout', pdf, '-'], { encoding: 'utf8' }).stdout;
    expect(firstPage).toMatch(/Client +Example Rail[^]*CLIR.*incomplete/);
    await reporting({});
    expect(existsSync(pdf)).toBe(true);
    await reporting({ client: 'Another client' });
    expect(existsSync(pdf)).toBe(false);
  });

  it.skipIf(process.platform !== 'linux')('says so where there is no browser', async () => {
    vi.stubEnv('PATH', scratch());
    vi.stubEnv('CHROME_PATH', '');
    const stderr = expect.stringContaining('no Chrome, Chromium or Edge was found');
    expect(await reporting({ pdf: true })).toEqual({ code: 3, stderr });
  });

  it('looks where Windows and macOS keep their browsers', () => {
    expect(browserPlaces('win32', { 'PROGRAMFILES(X86)': 'C:\\Program Files (x86)' })).toContain(
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    );
    expect(browserPlaces('darwin', {})[0]).toBe('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome');
  });
});

it.skipIf(process.platform === 'win32')('a disk that fills while Allure renders is named', async () => {
  const home = scratch();
  mkdirSync(join(home, 'bin'));
  const java = `#!/bin/sh
mkdir ${out}/allure.new && echo '<html>' > ${out}/allure.new/index.html
echo 'java.io.IOException: No space left on device'`;
  writeFileSync(join(home, 'bin', 'java'), java, { mode: 0o755 });
  vi.stubEnv('JAVA_HOME', home);
  const stderr = expect.stringMatching(/cannot write Allure's page .*: the disk is full/);
  expect(await reporting({ allure: true })).toEqual({ code: 3, stderr });
  expect(readdirSync(out).filter((name) => /^allure(.new)?$/.test(name))).toEqual([]);
});

it("an operator's notes and photos are shown, and a failure that was taken back is on the first page", async () => {
  const { results } = loadRun(out);
  const [stored] = results.testCases;
  const correction = 'The operator gave up attempt 1, which was FAIL';
  const testimony = {
    notes: ['<dim> display'],
    photos: ['a.png', 'b.png'],
    corrections: [correction],
    setAside: [correction],
  };
  const photos = [
    { name: 'a.png', mediaType: 'image/png' as const, base64: 'iVBORw0KGgo=' },
    { name: 'b.png', mediaType: 'text/html' as never, base64: 'AAAA' },
  ];
  const witnessed = { ...stored!, operator: true, testimony, warnings: [correction] };
  saveResults(out, { ...results, testCases: [saveTrace(out, witnessed, { ...loadTrace(out, stored!)!, photos })] });
  await reporting({});
  const page = read(out, 'conformance.html');
  expect(page.split('<section>')[0]).toContain(correction);
  expect(page.match(/<img[^>]*>/g)).toEqual(['<img alt="a.png" src="data:image/png;base64,iVBORw0KGgo=">']);
  expect(page).toMatch(/&lt;dim&gt; display.*1 photo cannot be shown/);
  expect(page).toContain('<td>driver and person</td>');
  const [{ attachments, descriptionHtml }] = allureResultsOf(out);
  expect(attachments).toContainEqual(expect.objectContaining({ name: 'Photo: a.png', type: 'image/png' }));
  expect(descriptionHtml).toContain('&lt;dim&gt; display');
});
