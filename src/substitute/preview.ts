import { UNANSWERED } from '../core/router.js';
import { nextStep, type Stub } from '../core/stub.js';

/** What a stub would answer, where that is known without running anything. */
export function preview(stub: Stub): unknown {
  const { verb, operands } = nextStep(stub);
  return verb === 'returns' || verb === 'link' ? operands[0] : UNANSWERED;
}
