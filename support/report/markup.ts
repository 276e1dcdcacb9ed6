import { printable } from './text';

/** HTML, SVG or XML that is safe to insert. Anything else that goes into a template is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const PLAIN = /^[ !#-%(-;=?-~]*$/;

export function escape(text: string): string {
  return PLAIN.test(text) ? text : printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character] as string);
}

function render(content: Content): string {
  if (typeof content === 'string') return escape(content);
  if (typeof content === 'number') return String(content);
  if (content instanceof Markup) return content.text;
  if (content === undefined || content === false) return '';
  return Array.isArray(content) ? content.map(render).join('') : escape(String(content));
}

export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  let text = strings[0] as string;
  for (let i = 0; i < values.length; i++) text += render(values[i]) + strings[i + 1];
  return new Markup(text);
}

export function joined(items: readonly Content[], separator: Content): Content {
  return items.map((item, i) => [i > 0 && separator, item]);
}

export function table(className: string, headings: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  return markup`<table class="${className}"><thead><tr>${headings.map((heading) => markup`<th>${heading}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</tbody></table>`;
}

/** Names with their values. A name with no value is left out. */
export function facts(pairs: readonly (readonly [string, Content])[]): Markup {
  const given = pairs.filter(([, value]) => value !== undefined && value !== false);
  return markup`<table class="facts">${given.map(([name, value]) => markup`<tr><th>${name}</th><td>${value}</td></tr>\n`)}</table>`;
}
