import { ambient } from './ambient.js';
import type { Arguments, Call } from './call.js';
import { matches, type CallSpec } from './call-spec.js';
import type { Member } from './member.js';
import { SpecIndex, type Indexed } from './spec-index.js';

/** What the caller brought beside the arguments; only the layer that made the call looks inside. */
export type Context = unknown;

/** One answer of a stub. */
export interface Step {
  /** The verb that made it and what that was given, for messages. `link` answers with the next part of a chain. */
  readonly verb: 'returns' | 'returnsFrom' | 'resolves' | 'rejects' | 'throws' | 'callsBase' | 'defers' | 'link';
  readonly operands: readonly unknown[];
  answer(call: Call, context: Context): unknown;
}

/** A sequence of answers whose last one repeats. */
export interface Stub extends Indexed {
  readonly steps: Step[];
  uses: number;
}

/** Runs on every matching call: the acting matchers of its spec, then `run`. */
export interface Action extends Indexed {
  readonly run: ((...args: unknown[]) => unknown) | undefined;
}

export function addStub(member: Member, spec: CallSpec, steps: Step[]): Stub {
  const stub = { spec, order: ++ambient.counter, steps, uses: 0 };
  (member.stubs ??= new SpecIndex()).add(stub);
  return stub;
}

/** The new steps come next, however often the last one has been repeated. */
export function extend(stub: Stub, steps: readonly Step[]): void {
  stub.uses = Math.min(stub.uses, stub.steps.length);
  stub.steps.push(...steps);
}

export function addAction(member: Member, spec: CallSpec, run?: Action['run']): void {
  (member.actions ??= new SpecIndex()).add({ spec, order: ++ambient.counter, run });
}

export function hasActionFor(call: Call): boolean {
  return call.member.actions?.candidatesFor(call).some(({ spec }) => matches(spec, call)) ?? false;
}

export function newestStubFor(member: Member, call: Arguments): Stub | undefined {
  if (member.stubs === undefined) return undefined;
  const candidates = member.stubs.candidatesFor(call);
  for (let index = candidates.length - 1; index >= 0; index--) {
    const stub = candidates[index] as Stub;
    if (matches(stub.spec, call)) return stub;
  }
  return undefined;
}

/** The step that answers next. */
export function nextStep({ steps, uses }: Stub): Step {
  return steps[Math.min(uses, steps.length - 1)] as Step;
}
