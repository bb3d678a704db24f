import { EventEmitter, setMaxListeners } from 'node:events';
import fc from 'fast-check';
import { Raise, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

const SETTINGS = { seed: 20_240_611, numRuns: 400 };
const HANDLERS = 3;

const name = fc.constantFrom('a', 'a', 'b');
const handler = fc.nat(HANDLERS - 1);
const raise = fc.record({ kind: fc.constant('raise' as const), name });
const clear = fc.record({ kind: fc.constant('clear' as const) });

/** Some steps for the test to take, and for each handler some to take when it first runs. */
function scripts<Step>(step: fc.Arbitrary<Step>, reaction = step) {
  return fc.record({
    steps: fc.array(step, { maxLength: 40, size: 'max' }),
    reactions: fc.array(fc.array(reaction, { maxLength: 3 }), { minLength: HANDLERS, maxLength: HANDLERS }),
  });
}

/** Plays a script, and gives the handlers that ran, in order. */
function play<Step>(
  { steps, reactions }: { steps: Step[]; reactions: Step[][] },
  take: (step: Step, handlers: (() => void)[], log: unknown[]) => void,
) {
  const log: unknown[] = [];
  const handlers = reactions.map((reaction, position) => {
    const left = [...reaction];
    return () => {
      log.push(position);
      for (const step of left.splice(0)) take(step, handlers, log);
    };
  });
  for (const step of steps) take(step, handlers, log);
  return log;
}

test('Raise reaches the same handlers in the same order as an EventEmitter', () => {
  const kind = fc.constantFrom(
    ...(['on', 'addListener', 'once', 'prependListener', 'prependOnceListener', 'off', 'removeListener'] as const),
  );
  const step = fc.oneof(
    { weight: 10, arbitrary: fc.record({ kind, name, handler, chained: fc.boolean() }) },
    { weight: 4, arbitrary: raise },
    { weight: 1, arbitrary: clear },
    {
      weight: 1,
      arbitrary: fc.record({ kind: fc.constant('removeAll' as const), names: fc.array(name, { maxLength: 1 }) }),
    },
  );
  fc.assert(
    fc.property(scripts(step), (script) => {
      const logOf = (emitter: EventEmitter, emit: (name: string) => unknown, forget = () => {}) => {
        let link = emitter;
        return play(script, (step, handlers, log) => {
          if (step.kind === 'raise') log.push(`${step.name} was heard: ${Boolean(emit(step.name))}`);
          else if (step.kind === 'clear') forget();
          else if (step.kind === 'removeAll') link = emitter.removeAllListeners(...step.names);
          else link = (step.chained ? link : emitter)[step.kind](step.name, handlers[step.handler]!);
        });
      };
      const real = new EventEmitter().setMaxListeners(0);
      const substitute = Substitute.for<EventEmitter>();
      expect(logOf(substitute, (name) => Raise.event(substitute, name), substitute.clearReceivedCalls)).toEqual(
        logOf(real, (name) => real.emit(name)),
      );
    }),
    SETTINGS,
  );
});

// Node departs from the DOM standard in two ways, which the scripts stay clear of: it calls a listener that was added
// during the dispatch, and a signal also removes a listener that was added again without it.
test('Raise reaches the same handlers in the same order as an EventTarget', () => {
  const capture = fc.boolean();
  const add = fc.record({ kind: fc.constant('add' as const), name, handler, capture, once: fc.boolean() });
  const remove = fc.record({ kind: fc.constant('remove' as const), name, handler, capture });
  const abort = fc.record({ kind: fc.constant('abort' as const), handler });
  const step = fc.oneof(add, add, add, remove, abort, raise, raise, clear);
  fc.assert(
    fc.property(scripts(step, fc.oneof(remove, abort, raise)), (script) => {
      const logOf = (target: EventTarget, dispatch: (name: string) => unknown, forget = () => {}) => {
        const controllers = new Map<number, AbortController>();
        return play(script, (step, handlers, log) => {
          if (step.kind === 'raise') return void log.push(step.name, void dispatch(step.name));
          if (step.kind === 'clear') return forget();
          const controller = controllers.get(step.handler) ?? new AbortController();
          controllers.set(step.handler, controller);
          setMaxListeners(0, controller.signal);
          if (step.kind === 'abort') {
            controllers.delete(step.handler);
            return controller.abort();
          }
          const options = { ...step, signal: step.handler > 0 ? controller.signal : undefined };
          target[`${step.kind}EventListener`](step.name, handlers[step.handler]!, options);
        });
      };
      const real = new EventTarget();
      const substitute = Substitute.for<EventTarget>();
      expect(logOf(substitute, (name) => Raise.event(substitute, name), substitute.clearReceivedCalls)).toEqual(
        logOf(real, (name) => real.dispatchEvent(new Event(name))),
      );
    }),
    SETTINGS,
  );
});
