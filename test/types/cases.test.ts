// Each file in cases/ must compile, and each line under a `@ts-expect-error` must not. They are never run.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = join(root, 'test/types/cases');
const cases = readdirSync(folder);

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const host = ts.createCompilerHost(options);

describe.each([
  ['strict', { noUncheckedIndexedAccess: false }],
  [
    'exactOptionalPropertyTypes, and neither the DOM nor Node',
    { exactOptionalPropertyTypes: true, lib: ['lib.es2022.d.ts'], types: [] },
  ],
])('with %s', (_, settings) => {
  let program: ts.Program | undefined;

  test.each(cases)('%s compiles', (name) => {
    program ??= ts.createProgram(
      cases.map((file) => join(folder, file)),
      { ...options, ...settings },
      host,
    );
    const source = program.getSourceFile(join(folder, name));
    expect(source).toBeDefined();
    const problems = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    expect(ts.formatDiagnostics(problems, host)).toBe('');
  });
});
