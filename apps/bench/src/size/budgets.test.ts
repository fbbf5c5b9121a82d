// These weigh the packages' builds, so run `npm run build` first.
import { expect, test } from 'vitest';
import { BUDGETS } from './budgets.js';
import { weigh } from './weigh.js';

const PHONE_DATA = /libphonenumber|phone-numbers/;
const LANGUAGES = /\/languages\//;
const FORMULAS = /temml|typeset/;
const MAPPINGS = /\/endpoints\/(?!options)|eventsource-parser|json-patch/;
const ENDPOINTS = /\/endpoints\/|eventsource-parser/;
const HOST = /\/gateway\/|hosted-transport|transport-events|\/store\/pages/;
const RICH_PARTS = /marked|\/artifacts\/(cards|form)\.js|\/cards\/(card|listing|models)\.js/;
/** One file of each other kind that `rich-parts.ts` brings. */
const RICH_UI =
  /view\/dist\/(icons|forms\/draw|parts\/(list-tools|work)|chat\/(editing|reading)|wording\/rich-english|styles\/rich)\.js/;
const CHAT = /\/core\/|lit-html|lit-element/;
const UI = /marked|\.css$|\/lit/;

const LEFT_OUT = {
  anyTransport: [PHONE_DATA, LANGUAGES, FORMULAS, UI, HOST, ENDPOINTS],
  aiSdk: [HOST, UI, /\/ag-ui\/|json-patch/],
  agUi: [HOST, UI, /\/ai-sdk\//],
  headless: [ENDPOINTS, PHONE_DATA, LANGUAGES, FORMULAS, UI],
  hooks: [ENDPOINTS, PHONE_DATA, LANGUAGES, FORMULAS, UI],
  chat: [RICH_PARTS, RICH_UI, ENDPOINTS, PHONE_DATA, LANGUAGES, FORMULAS],
  launcher: [CHAT],
  importedLauncher: [CHAT],
  widget: [RICH_PARTS, RICH_UI, MAPPINGS, PHONE_DATA, LANGUAGES, FORMULAS],
};

test.for(Object.keys(BUDGETS))('%s stays within its budget', async (name) => {
  const { source, maxBytes } = BUDGETS[name];
  const { bytes, inputs } = await weigh(source);
  const heaviest = [...inputs].sort(([, a], [, b]) => b - a).slice(0, 8);
  expect(bytes, `The heaviest inputs, minified:\n${heaviest.join('\n')}\n`).toBeLessThanOrEqual(
    maxBytes,
  );
  expect(
    [...inputs.keys()].filter((path) => LEFT_OUT[name].some((part) => part.test(path))),
  ).toEqual([]);
});

test('counts styles and shared chunks, but not what loads on demand', async () => {
  const weight = async (source) => (await weigh(source)).bytes;
  const alone = await weight(BUDGETS.headless.source);
  expect(await weight(`export const load = () => import('@sunroom/core');`)).toBeLessThan(1000);
  expect(await weight(`import '@sunroom/react/styles.css';`)).toBeGreaterThan(1000);
  const shared = await weight(`${BUDGETS.headless.source} import('@sunroom/core');`);
  expect(shared).toBeGreaterThanOrEqual(alone);
});
