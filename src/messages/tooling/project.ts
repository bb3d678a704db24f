import { escape } from '../print/text.js';

const INSTALL = 'Install it with: npm install --save-dev ts-morph';

/** The project cannot be read. The message is all that the user needs: show it without a stack. */
export class ProjectError extends Error {
  override readonly name = 'ProjectError';
}

export function tsMorphMissing(): ProjectError {
  return new ProjectError(`tsubstitute reads types with ts-morph, which is not installed.\n${INSTALL}`);
}

export function tsMorphTooOld(): ProjectError {
  return new ProjectError(`tsubstitute needs ts-morph 24 or later, and an older one is installed.\n${INSTALL}@latest`);
}

export function noConfigFor(file: string): ProjectError {
  return new ProjectError(
    `There is no tsconfig.json or jsconfig.json for ${escape(file)}, in its folder or above.\n` +
      `Add a tsconfig.json to the project's root: {} is enough.`,
  );
}

export function noSuchConfig(path: string, referrer: string | undefined): ProjectError {
  const named = referrer === undefined ? '' : `, which ${escape(referrer)} lists under "references",`;
  return new ProjectError(`The tsconfig ${escape(path)}${named} does not exist or cannot be read.`);
}

export function brokenConfig(path: string, place: string | undefined, reason: string): ProjectError {
  return new ProjectError(`The tsconfig ${escape(path)} is broken.\n${escape(place ? `${place}: ${reason}` : reason)}`);
}
