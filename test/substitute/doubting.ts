import { Substitute, UsageError } from 'tsubstitute';
import { expect, onTestFinished, vi } from 'vitest';

/** Collects the warnings of the running test. */
export function warnings() {
  const shown: string[] = [];
  const warn = vi.spyOn(console, 'warn').mockImplementation((text) => void shown.push(text));
  onTestFinished(() => warn.mockRestore());
  return shown;
}

export function under(doubts: 'warn' | 'fail' | 'allow' | undefined, scenario: () => unknown) {
  const undo = Substitute.defaults({ doubts });
  try {
    scenario();
  } finally {
    undo();
  }
}

/** The scenario's last check is refused under `fail`, passes with one warning by default, and is silent under `allow`. */
export function expectDoubt(scenario: () => unknown, text: string) {
  const shown = warnings();
  expect(() => under('fail', scenario)).toThrow(UsageError);
  expect(() => under('fail', scenario)).toThrow(text);
  under('allow', scenario);
  expect(shown).toEqual([]);

  under(undefined, scenario);
  under('warn', scenario);
  expect(shown).toEqual([expect.stringContaining(text)]);
}

export function expectNoDoubt(scenario: () => unknown) {
  expect(() => under('fail', scenario)).not.toThrow();
}
