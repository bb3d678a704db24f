/**
 * The priority of a posted task, as on the web.
 *
 * @example
 * scheduler.postTask(sendMetrics, { priority: 'background' });
 */
export type TaskPriority = 'background' | 'user-visible' | 'user-blocking';

/**
 * The priority of dispatched work, lowest first. `inactive` work never runs.
 *
 * @example
 * dispatcher.beginInvoke(redraw, 'render');
 */
export type DispatcherPriority =
  | 'inactive'
  | 'systemIdle'
  | 'applicationIdle'
  | 'contextIdle'
  | 'background'
  | 'input'
  | 'loaded'
  | 'render'
  | 'dataBind'
  | 'normal'
  | 'send';

export type Priority = TaskPriority | DispatcherPriority;

export const DISPATCHER_RANKS: Record<DispatcherPriority, number> = {
  inactive: 0,
  systemIdle: 1,
  applicationIdle: 2,
  contextIdle: 3,
  background: 4,
  input: 5,
  loaded: 6,
  render: 7,
  dataBind: 8,
  normal: 9,
  send: 10,
};

/** A scheduler's priorities on the dispatcher's scale, since a scheduler and a dispatcher can share a queue. */
export const TASK_RANKS: Record<TaskPriority, number> = {
  background: DISPATCHER_RANKS.background,
  'user-visible': DISPATCHER_RANKS.normal,
  'user-blocking': DISPATCHER_RANKS.send,
};

export const RANKS: Record<Priority, number> = { ...DISPATCHER_RANKS, ...TASK_RANKS };
