import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { HOME } from '../../bench/home';
import { Refusal, STATUS } from './refusal';
import { fileResource, HTML, type Resource } from './resource';

/** The browser loads these from where they are installed. */
const LIBRARIES = ['preact', 'preact/hooks', 'preact/jsx-runtime'];
const STYLES = ['base', 'parts', 'choose', 'run', 'prompt', 'messages', 'handset'];
const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#1f3a5f"/><path d="M4 8.5l3 3 5-7" fill="none" stroke="#fff" stroke-width="2"/></svg>',
)}`;

export function pageShell(token: string): Resource {
  const imports = Object.fromEntries(LIBRARIES.map((name) => [name, `/${token}/library/${name}`]));
  const importMap = JSON.stringify({ imports });
  const digest = createHash('sha256').update(importMap).digest('base64');
  const body = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<base href="/${token}/">
<title>tnss console</title>
<link rel="icon" href="${ICON}">
${STYLES.map((name) => `<link rel="stylesheet" href="page/${name}.css">`).join('\n')}
<script type="importmap">${importMap}</script>
<script type="module" src="page/main.js"></script>
<body><noscript>The console needs JavaScript.</noscript></body>
</html>
`;
  const policy = `script-src 'self' 'sha256-${digest}'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'self'`;
  return { type: HTML, body, policy };
}

export function libraryFile(name: string): Promise<Resource> {
  if (!LIBRARIES.includes(name)) throw new Refusal(STATUS.missing, 'The page uses no such library.');
  return fileResource(require.resolve(name), name);
}

/** The scripts are compiled, and the style sheets are shipped as they are written. */
export function pageFile(name: string): Promise<Resource> {
  if (!/^[a-z-]+\.(js|css)$/.test(name)) throw new Refusal(STATUS.missing, 'The page has no such file.');
  const root = name.endsWith('.js') ? join(HOME, 'dist') : HOME;
  return fileResource(join(root, 'support', 'console', 'page', name), name);
}
