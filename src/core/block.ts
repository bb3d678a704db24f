import type { ExpectedCall } from './call-pattern.js';
import type { ExpectedLink } from './chain.js';
import { Operation, type SubstituteInfo } from './operation.js';

/** The function given to a check such as `Received.inOrder`. Each call that it makes on a substitute is a line. */
export interface Block {
  readonly lines: ExpectedCall[];
  /** Whether a line stands for one received call, as in `inOrder`, for every call that matches it, or for none. */
  readonly standsFor: 'one' | 'every' | 'none';
  /** In the block of `Received.never`, what follows a call is no line of its own, but a link of that call's chain. */
  readonly links: ExpectedLink[];
  readonly realCalls: RealCall[];
  /** The placeholders that reads gave. One that is then put to no use was a line that lacks its parentheses. */
  readonly placeholdersRead: Set<SubstituteInfo>;
  /** Where a line stands for one call: how far into each log the lines so far have come. */
  readonly positions: Map<Operation, number>;
}

/** A call in a block that went to a real object, and so is no line. */
interface RealCall {
  readonly result: unknown;
  raiseDoubt(): void;
}
