import { byOrder } from '../core/call.js';
import type { ActedCall } from '../matching/matcher.js';
import { acting } from '../matching/matchers.js';
import { nothingCaptured } from '../messages/count-failures.js';
import { atUserLine, type Entry } from '../messages/user-line.js';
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

  /** A call can turn out to be a configuration after it was captured, so that is sorted out here. */
  get values(): unknown[] {
    return this.#captures
      .filter(({ call }) => call.status !== 'retracted')
      .sort((one, other) => byOrder(one.call, other.call))
      .map(({ argument }) => argument);
  }

  get value(): unknown {
    const { values } = this;
    if (values.length > 0) return values.at(-1);
    throw atUserLine(nothingCaptured(), Object.getOwnPropertyDescriptor(CaptorValue.prototype, 'value')?.get as Entry);
  }
}
