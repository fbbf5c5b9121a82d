import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { marked } from 'marked';
import { ROOT } from './workspace.ts';

const within = (folder) => readdirSync(join(ROOT, folder)).map((name) => join(ROOT, folder, name));

export const PAGES = [
  ...within('docs').filter((path) => path.endsWith('.md')),
  ...[ROOT, ...within('packages'), ...within('apps')].map((folder) => join(folder, 'README.md')),
].filter(existsSync);

const pageTokens = new Map(PAGES.map((page) => [page, marked.lexer(readFileSync(page, 'utf8'))]));

export function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(pageTokens.get(page), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** Every code block, with a name that says where it stands, such as `docs-react.md-2.tsx`. */
export const SAMPLES = PAGES.flatMap((page) =>
  tokensOf(page, 'code').map(({ lang, text }, index) => ({
    name: `${relative(ROOT, page).replaceAll('/', '-')}-${index + 1}.${lang}`,
    lang,
    text,
  })),
);

export const samplesIn = (...languages) => SAMPLES.filter(({ lang }) => languages.includes(lang));
