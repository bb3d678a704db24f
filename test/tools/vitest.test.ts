// If one of these fails, the tool has changed something that src/tools/vitest.ts relies on.
import { basename } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import * as vitest3 from 'vitest-spy-3';
import * as vitest5 from 'vitest-spy-5';
import { ASYMMETRIC_MATCHER, JEST_FRAMES, MOCK_FUNCTION_MARK, WITH_DATA_SAMPLES } from '../../src/tools/jest.js';
import { ambientVi, usesOwnExpect, VITEST_FRAMES, withPlainImports } from '../../src/tools/vitest.js';
import type { Untyped } from '../substitute/cast.js';
import { framesAtUseOf } from './frames.js';

describe("Vitest's expect", () => {
  test('asks for the mark of a mock function in the function and the package that we know', () => {
    const frames = framesAtUseOf(vi.fn(), MOCK_FUNCTION_MARK, (mock) => expect(mock).not.toHaveBeenCalled());
    expect(frames).toContainEqual(expect.stringMatching(VITEST_FRAMES.mockAssertion));
    expect(frames[0]).toMatch(VITEST_FRAMES.packages);
  });

  test('looks for an iterator where Jest does', () => {
    const frames = framesAtUseOf({}, Symbol.iterator, (value) => expect(value).toEqual({}));
    expect(frames[0]).toMatch(JEST_FRAMES.equality);
  });

  test.each([
    ['objectContaining', { id: 1 }],
    ['arrayContaining', [1]],
  ])("has Jest's mark, class names and sample on %s", (name, sample) => {
    const matcher = (expect as Untyped)[name](sample);
    expect(matcher.$$typeof).toBe(ASYMMETRIC_MATCHER);
    expect(WITH_DATA_SAMPLES).toContain(matcher.constructor.name);
    expect(matcher.sample).toBe(sample);
  });
});

describe.each<[number, Untyped]>([
  [3, vitest3],
  [4, vi],
  [5, vitest5],
])('the mocks of Vitest %i', (_, mocks) => {
  test('have the mark of a mock function', () => {
    expect(mocks.fn()[MOCK_FUNCTION_MARK]).toBe(true);
  });

  test('look for a descriptor in the functions that we know, when they spy', () => {
    const frames = framesAtUseOf({ save() {} }, 'save', (owner) => mocks.spyOn(owner, 'save'));
    expect(frames).toContainEqual(expect.stringMatching(VITEST_FRAMES.descriptorSearch));
    expect(frames).toContainEqual(expect.stringMatching(VITEST_FRAMES.spyOn));
  });
});

test('Vitest rewrites an imported name in a form that we can undo', () => {
  const source = String(() => basename('a'));
  expect(source).not.toMatch(/=> basename\(/);
  expect(withPlainImports(source)).toMatch(/=> basename\(/);
});

test('Vitest keeps vi on the global object, also without the option globals', () => {
  expect('vi' in globalThis).toBe(false);
  expect(ambientVi()).toBe(vi);
});

test('Vitest marks the context of a test that has taken its own expect', (context) => {
  expect(usesOwnExpect(context)).toBe(false);
  context.expect(usesOwnExpect(context)).toBe(true);
});

test("Vitest's snapshot of an error catches it in the function that we know", () => {
  let frames: string[] = [];
  expect(() => {
    frames = String(new Error().stack).split('\n');
    throw new Error('refused');
  }).toThrowErrorMatchingInlineSnapshot(`[Error: refused]`);
  expect(frames).toContainEqual(expect.stringMatching(VITEST_FRAMES.expectingError));
});
