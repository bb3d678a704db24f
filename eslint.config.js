import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder imports only from the rows above its own. */
const ROWS = [
  ['matching'],
  ['core'],
  ['messages'],
  ['checks'],
  ['substitute'],
  ['events', 'scheduling'],
  ['compiler'],
  ['integrations'],
];
const MAIN_ENTRY_ROWS = ROWS.findIndex((row) => row.includes('compiler'));

function importsOf(files, row, folder) {
  const below = ROWS.slice(row)
    .flat()
    .filter((other) => other !== folder);
  const patterns = below.map((other) => ({
    group: [`**/${other}/*`],
    message: `${other}/ is not above this folder: see docs/architecture.md.`,
  }));
  if (folder !== 'compiler' && folder !== 'integrations') {
    patterns.push({ group: ['node:*', '../index.js'], message: 'The main entry runs in browsers, and has no cycle.' });
  }
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'build', 'coverage', 'reports', '.stryker-tmp']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A function is handed to `captureStackTrace` as a marker, never to be called.
      '@typescript-eslint/unbound-method': 'off',
      // A substitute throws and rejects with whatever the test gave it.
      '@typescript-eslint/only-throw-error': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
    },
  },
  // A bare `sub.received().mode` is a check.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ROWS.flatMap((folders, row) => folders.map((folder) => importsOf(`src/${folder}/**`, row, folder))),
  importsOf('src/*.ts', MAIN_ENTRY_ROWS),
);
