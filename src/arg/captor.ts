import { byOrder } from '../core/call.js';
import type { ActedCall } from '../matching/matchers/matcher.js';
import { acting } from '../matching/matchers/matchers.js';
import { nothingCaptured } from '../messages/failures/count.js';
import { withStackFrom, type EntryPoint } from '../messages/user-stack.js';
import { ArgValue } from './arg-value.js';

interface Capture {
  readonly call: ActedCall;
  readonly argument: unknown;
}

export class CaptorValue extends ArgValue {
  readonly #captures: Capture[];

  constructor() {
    const captures: Capture[] = [];
    super(acting('capture', [Symbol('captor')], (argument, call) => captures.push({ call, argument })));
    this.#captures = captures;
  }

  /** The `sub.f(1)` of a later `sub.f(1).returns(2)` was captured too, and is left out here. */
  get values(): unknown[] {
    return this.#captures
      .filter(({ call }) => call.status !== 'erased')
      .sort((one, other) => byOrder(one.call, other.call))
      .map(({ argument }) => argument);
  }

  get value(): unknown {
    const { values } = this;
    if (values.length > 0) return values.at(-1);
    throw withStackFrom(
      nothingCaptured(),
      Object.getOwnPropertyDescriptor(CaptorValue.prototype, 'value')?.get as EntryPoint,
    );
  }
}
