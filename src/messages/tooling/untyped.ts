import { escape } from '../print/text.js';

const CAUSES = {
  'no type': [
    'The call names no type, and none follows from its argument or from where its result goes.',
    'Write the type, as in Substitute.for<Users>() or Substitute.for(UsersService).',
    'In place of a mocker that serves every token, give each provider its own substitute, or use Substitute.construct.',
  ],
  generic: [
    'Its type depends on a type parameter, so it differs from one caller to the next.',
    'Make the substitute where the type is known, and pass it to the helper.',
  ],
  'type error': [
    'TypeScript cannot work out its type. It may be declared in a file that the tsconfig leaves out.',
    'Import the type, or choose a tsconfig that includes it with the option tsconfig.',
  ],
  'not compiled': [
    'The set-up did not see this call in a source file. The file may be installed, built beforehand, in another language',
    'or compiled by a tool that gives no source map, or the factory may have been taken off Substitute or renamed.',
    "Write Substitute.for<Users>() in a TypeScript file that the runner loads, with Substitute from 'tsubstitute'.",
  ],
};

/** Why a substitute has no types, although the set-up is on. */
export type UntypedCause = keyof typeof CAUSES;

export function madeWithoutTypes(cause: UntypedCause, site: string | undefined): string {
  return [
    `tsubstitute: the substitute made ${site ? `at ${escape(site)}` : 'here'} has no types.`,
    'What you do not configure on it gives a placeholder, which is truthy, and not false, 0 or [].',
    ...CAUSES[cause],
    'To go without types, give it the option strict or fallback, or write Substitute.for<any>().',
  ].join('\n');
}
