import { blockIsAsync } from '../../../messages/tooling/findings.js';
import { blockOf } from '../blocks.js';
import type { Rule } from '../rule.js';

export const asyncBlock: Rule = {
  name: 'async-block',
  inspect(code, node) {
    const { ts } = code;
    const block = blockOf(code, node);
    if (!block || !(ts.getCombinedModifierFlags(block.definition) & ts.ModifierFlags.Async)) return undefined;
    return { at: block.argument, ...blockIsAsync(block.check, block.listsCalls) };
  },
};
