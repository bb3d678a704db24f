import { slot } from '../../shared-state.js';
import type { Matcher } from './matcher.js';

const MAX_TEXTS = 100;

/** The latest matchers that were turned into text, by that text: JavaScript does so to a key, and in a template. */
export const matchersByText = slot('matchersByText', () => new Map<string, Matcher>());

/** Gives the text of a matcher, and remembers it. Printing is harmless, so nothing is refused until the text is used. */
export function noteAsText(matcher: Matcher, text: string): string {
  matchersByText.delete(text);
  if (matchersByText.size === MAX_TEXTS) matchersByText.delete(matchersByText.keys().next().value as string);
  matchersByText.set(text, matcher);
  return text;
}
