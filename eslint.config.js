import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { oldestBrowsers } from './tooling/oldest-browsers-rule.mjs';

/** What each package's source may import from the workspace. */
const allowedImports = {
  core: [],
  view: ['core'],
  react: ['view', 'core'],
  lit: ['view', 'core'],
  desk: ['lit', 'view', 'core'],
  testing: ['core'],
  admin: [],
  server: ['core', 'admin'],
  wallet: ['server'],
};

const runsInBrowsers = new Set(['core', 'view', 'react', 'lit', 'desk']);
const tests = ['**/*.{test,spec,test-d}.{ts,tsx}', '**/test/**'];

function importRules([name, allowed]) {
  const patterns = [
    {
      group: ['@sunroom/*', ...allowed.map((other) => `!@sunroom/${other}`)],
      message: `@sunroom/${name} may import only: ${allowed.join(', ') || 'no other package'}.`,
    },
    {
      regex: `^(\\.\\./)+(${Object.keys(allowedImports).join('|')})/(src|dist)/`,
      message: "Import another package by its name, not by a file's path.",
    },
  ];
  if (runsInBrowsers.has(name)) {
    patterns.push({ group: ['node:*'], message: `@sunroom/${name} runs in browsers too.` });
  }
  return {
    files: [`packages/${name}/src/**`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['**/{dist,.turbo,.next,.sunroom,test-results}/', '**/next-env.d.ts']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    ignores: tests,
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: [...runsInBrowsers].map((name) => `packages/${name}/src/**/*.{ts,tsx}`),
    ignores: tests,
    plugins: { sunroom: { rules: { 'oldest-browsers': oldestBrowsers } } },
    rules: { 'sunroom/oldest-browsers': 'error' },
  },
  {
    files: ['apps/runtimes/jest/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  Object.entries(allowedImports).map(importRules),
);
