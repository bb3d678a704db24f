import { wrongArgument } from '../../messages/misuse/arguments.js';
import { projectNotReached } from '../../messages/tooling/set-up.js';
import { warnOnce } from './plans.js';

type Change = (config: object) => object;

/** Changes a runner's config and keeps its form: an object, a promise of one, or a function that gives either. */
export function mapConfig(config: unknown, apiName: string, change: Change): object {
  const again = (inner: unknown): object => mapConfig(inner, apiName, change);
  if (typeof config === 'function') return (...args: unknown[]) => again(Reflect.apply(config, undefined, args));
  if (typeof config !== 'object' || config === null || Array.isArray(config)) {
    throw wrongArgument(apiName, "the runner's config", config, `${apiName}({ /* your config */ })`);
  }
  return 'then' in config ? Promise.resolve(config).then(again) : change(config);
}

/** A project that is given by its path has a config file of its own, which the runner reads later. */
export function mapProjects(projects: readonly unknown[], apiName: string, change: Change): unknown[] {
  const paths = projects.filter((project) => typeof project === 'string');
  if (paths.length > 0) warnOnce(projectNotReached(apiName, paths));
  return projects.map((project) => (typeof project === 'string' ? project : mapConfig(project, apiName, change)));
}
