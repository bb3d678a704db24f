#!/usr/bin/env node
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { check } from '../compiler/analyzer/check.js';
import {
  HELP,
  nothingToCheck,
  printFailure,
  printFindings,
  unknownCommand,
  unknownFlag,
  unknownFormat,
  wrongFlagValue,
} from '../messages/tooling/command.js';

const EXIT = { clean: 0, findings: 1, couldNotRun: 2 };

const options = {
  project: { type: 'string', short: 'p' },
  format: { type: 'string', default: 'text' },
  plugin: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

try {
  process.exitCode = run(process.argv.slice(2));
} catch (error) {
  console.error(printFailure(error));
  process.exitCode = EXIT.couldNotRun;
}

function run(args: string[]): number {
  refuseWrongFlags(args);
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (values.help || values.version) {
    const { version } = createRequire(import.meta.url)('tsubstitute/package.json') as { version: string };
    console.log(values.help ? HELP : version);
    return EXIT.clean;
  }
  if (command !== 'check') throw unknownCommand(command);
  if (values.format !== 'text' && values.format !== 'json') throw unknownFormat(values.format);

  const { findings, files, warnings, usesLibrary } = check({ ...values, paths });
  for (const warning of warnings) console.error(warning);
  if (values.format === 'text') {
    console.log(usesLibrary ? printFindings(findings, files) : nothingToCheck(files));
  } else {
    if (!usesLibrary) console.error(nothingToCheck(files));
    console.log(JSON.stringify(findings, undefined, 2));
  }
  return findings.some(({ severity }) => severity !== 'warning') ? EXIT.findings : EXIT.clean;
}

/** Node would refuse them too, in words that are meant for a program's author. */
function refuseWrongFlags(args: string[]): void {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) throw unknownFlag(token.rawName);
    const takesValue = options[token.name as keyof typeof options].type === 'string';
    const hasValue = !!token.value && (token.inlineValue || !token.value.startsWith('-'));
    if (takesValue ? !hasValue : token.value !== undefined) throw wrongFlagValue(token.rawName, takesValue);
  }
}
