import { Flight } from '../core/flight.js';
import type { Step } from '../core/stub.js';
import { callBase, readBase } from './default-answers.js';
import { asAnswer, handOut } from './placeholders.js';
import type { Slot } from './slot.js';
import { stateOf, type State } from './state.js';
import type { TaskHost } from './task-host.js';

export function returning(value: unknown): Step {
  return { verb: 'returns', operands: [value], answer: stateOf(value) ? () => asAnswer(value) : () => value };
}

export function computing(compute: (...args: unknown[]) => unknown): Step {
  return { verb: 'returnsFrom', operands: [compute], answer: ({ args }) => asAnswer(compute(...args)) };
}

export function throwing(error: unknown): Step {
  return {
    verb: 'throws',
    operands: [error],
    answer() {
      throw error;
    },
  };
}

export function resolving(value: unknown): Step {
  return { verb: 'resolves', operands: [value], answer: () => Promise.resolve(value) };
}

export function rejecting(error: unknown): Step {
  return { verb: 'rejects', operands: [error], answer: () => Promise.reject(error) };
}

/** A `resolves` or `rejects` step whose promise a task of `host` settles. */
export function settlingVia({ verb, operands }: Step, host: TaskHost, delay: number): Step {
  return {
    verb,
    operands,
    answer(call) {
      const flight = new Flight();
      host.queueSettlement(call, delay, () =>
        flight.settle(verb === 'resolves' ? 'resolved' : 'rejected', operands[0]),
      );
      // In immediate mode it has settled already, so the call was never in flight.
      if (flight.status !== 'pending') flight.settledAt = 0;
      return flight.promise;
    },
  };
}

export function callingBase(slot: Slot): Step {
  return {
    verb: 'callsBase',
    operands: [],
    answer: (call, context) => (call.member.access === 'read' ? readBase(slot) : callBase(slot, call, context)),
  };
}

/** Leads to the next part of a configured chain. */
export function linking(placeholder: State): Step {
  return {
    verb: 'link',
    operands: [placeholder.substitute],
    answer(call) {
      const { key, access } = call.member;
      const substitute = handOut(placeholder, access === 'read' ? 'read' : call);
      const type = placeholder.origin?.owner.outline?.typeOf(key, access === 'read' ? 'read' : 'call');
      return type?.around?.(substitute) ?? substitute;
    },
  };
}
