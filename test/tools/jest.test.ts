// If one of these fails, the tool has changed something that src/tools/jest.ts relies on.
// Jest's `expect` is not installed here. test/package tries it in Jest itself.
import { iterableEquality } from '@jest/expect-utils';
import { ModuleMocker as Jest30 } from 'jest-mock';
import { ModuleMocker as Jest29 } from 'jest-mock-29';
import { describe, expect, test } from 'vitest';
import { JEST_FRAMES, MOCK_FUNCTION_MARK } from '../../src/tools/jest.js';
import type { Untyped } from '../substitute/cast.js';
import { framesAtUseOf } from './frames.js';

describe.each<[number, Untyped]>([
  [29, new Jest29(globalThis)],
  [30, new Jest30(globalThis)],
])('the mocks of Jest %i', (_, mocks) => {
  test('have the mark of a mock function', () => {
    expect(mocks.fn()[MOCK_FUNCTION_MARK]).toBe(true);
  });

  test('ask for that mark in the function and the package that we know, when they spy', () => {
    const frames = framesAtUseOf(mocks.fn(), MOCK_FUNCTION_MARK, (save) => mocks.spyOn({ save }, 'save'));
    expect(frames).toContainEqual(expect.stringMatching(JEST_FRAMES.spyOn));
    expect(frames[0]).toMatch(JEST_FRAMES.packages);
  });
});

test("Jest's equality looks for an iterator in the function and the package that we know", () => {
  const [frame] = framesAtUseOf({}, Symbol.iterator, (value) => iterableEquality(value, {}));
  expect(frame).toMatch(JEST_FRAMES.equality);
  expect(frame).toMatch(JEST_FRAMES.packages);
});
