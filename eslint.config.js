import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/**
 * A folder or file under src/ imports only from the rows above its own, types included, so no circle leaves a folder.
 * docs/contributing/architecture.md says what each is for.
 */
const ROWS = [
  ['shared-state.ts'],
  ['types', 'tools'],
  ['matching'],
  ['core'],
  ['messages'],
  ['checks'],
  ['substitute/model'],
  ['substitute/answers', 'substitute/view'],
  ['substitute/configure', 'substitute/received'],
  ['substitute/intercept'],
  ['typed', 'arg', 'spies'],
  ['substitute/create'],
  ['events', 'scheduling'],
  ['substitute.ts', 'received.ts'],
  ['index.ts'],
  ['compiler'],
  ['integrations'],
];

const zones = ROWS.flatMap((row, position) =>
  row.map((room) => ({
    target: `src/${room}`,
    from: ROWS.slice(position)
      .flat()
      .filter((other) => other !== room)
      .map((other) => `src/${other}`),
    message: `It is not above ${room}: see docs/contributing/architecture.md.`,
  })),
).filter(({ from }) => from.length > 0);

const INLINE_IMPORT = {
  selector: 'TSImportType[source.value=/^\\./]',
  message: 'Use `import type`, which the rule for rows can see.',
};

export default defineConfig(
  globalIgnores(['dist', 'build', 'coverage', 'reports', '.stryker-tmp', '.cache']),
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
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'no-restricted-syntax': ['error', INLINE_IMPORT],
      // `import { type A }` would load its file, yet the rule for circles passes over it.
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/compiler/**', 'src/integrations/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*'], allowTypeImports: true, message: 'The main entry runs in browsers.' }] },
      ],
      'no-restricted-syntax': [
        'error',
        INLINE_IMPORT,
        {
          selector: [
            'Program > VariableDeclaration[kind="let"]',
            'Program > VariableDeclaration > * > NewExpression[callee.name=/^(Weak)?(Map|Set)$/][arguments.length=0]',
          ].join(', '),
          message: 'State that outlives one substitute goes in a slot: see src/shared-state.ts.',
        },
      ],
    },
  },
);
