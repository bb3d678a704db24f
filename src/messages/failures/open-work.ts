import { checkError, type CheckError } from '../errors.js';
import { listed, printInstant, printWork } from '../print/task.js';
import { grouped, indent } from '../print/text.js';

/** Work that `runToEnd` still waits for. `site` is the `file:line` at which it began. */
export type OpenWork = { readonly site: string | undefined } & (
  | { readonly kind: 'timer'; readonly repeats: boolean; readonly run: unknown; readonly ms: number | undefined }
  | { readonly kind: 'virtual'; readonly description: string }
  | { readonly kind: 'resource'; readonly type: string }
);

/** Plain words for Node's names of its async resources. */
const RESOURCE_NAMES: Record<string, string> = {
  PROMISE: 'a wait for a pending promise',
  Immediate: 'a setImmediate callback',
  TCPSERVERWRAP: 'a listening server',
  PIPESERVERWRAP: 'a listening server',
  TCPWRAP: 'an open socket',
  UDPWRAP: 'an open UDP socket',
  PIPEWRAP: 'an open pipe',
  TCPCONNECTWRAP: 'an attempt to connect',
  HTTPCLIENTREQUEST: 'an HTTP request',
  GETADDRINFOREQWRAP: 'a DNS look-up',
  FSREQCALLBACK: 'a file operation',
  FSREQPROMISE: 'a file operation',
  FSEVENTWRAP: 'a file watcher',
  STATWATCHER: 'a file watcher',
  PROCESSWRAP: 'a child process',
  WORKER: 'a worker thread',
  MESSAGEPORT: 'a listening message port',
};

export function workStillOpen(timeout: number, open: readonly OpenWork[], hasResult: boolean): CheckError {
  // A wait for a promise is mostly the result of other open work, so it comes last.
  const counts = new Map<string, number>();
  for (const line of [...open.filter((work) => !isWait(work)), ...open.filter(isWait)].map(printOpenWork)) {
    counts.set(line, (counts.get(line) ?? 0) + 1);
  }
  const lines = listed([...counts], ([line, count]) => (count > 1 ? `${line} (${grouped(count)} times)` : line));
  return checkError(
    `Expected the work to end within ${printInstant(timeout)}, but this is still open:`,
    ...indent(hasResult ? lines : [...lines, 'the promise that the function returned']),
    '',
    ...adviceOn(open),
  );
}

function printOpenWork(work: OpenWork): string {
  return work.site ? `${printKind(work)}, started at ${work.site}` : printKind(work);
}

function printKind(work: OpenWork): string {
  if (work.kind === 'virtual') return `${work.description}, on a virtual clock`;
  if (work.kind === 'resource') return RESOURCE_NAMES[work.type] ?? `work of the kind that Node calls ${work.type}`;
  return `${work.repeats ? 'setInterval' : 'setTimeout'}(${printWork(work.run)}, ${work.ms})`;
}

function isWait(work: OpenWork): boolean {
  return work.kind === 'resource' && work.type === 'PROMISE';
}

function adviceOn(open: readonly OpenWork[]): string[] {
  if (open.some(({ kind }) => kind === 'virtual')) {
    return [
      'runToEnd does not move a virtual clock. Move it while runToEnd waits:',
      '  await scheduler.runUntil(runToEnd(…));',
      '  await Promise.all([runToEnd(…), vi.runAllTimersAsync()]);',
    ];
  }
  if (open.every(isWait)) return ['Look for a promise that nobody settles, such as a deferred one.'];
  return [
    'If it needs longer, raise the option timeout.',
    'If it is meant to go on, unref() it, or wait for one outcome with Received.eventually(…).',
  ];
}
