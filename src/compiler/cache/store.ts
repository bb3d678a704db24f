import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { orElse } from '../../matching/or-else.js';
import { hashOf } from '../hash.js';

/**
 * JSON on disk. A file appears whole or not at all, so runs can share the folder. It starts with its own hash, so
 * damage shows. Whatever goes wrong, the value is simply not there.
 */
export class Store {
  constructor(private readonly folder: string) {}

  read(name: string): unknown {
    return orElse(undefined, (): unknown => {
      const [hash, json = ''] = readFileSync(join(this.folder, name), 'utf8').split('\n');
      return hash === hashOf(name, json) ? JSON.parse(json) : undefined;
    });
  }

  write(name: string, value: object): void {
    const json = JSON.stringify(value);
    const draft = `${name}.${randomUUID()}`;
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(join(this.folder, draft), `${hashOf(name, json)}\n${json}`);
      renameSync(join(this.folder, draft), join(this.folder, name));
    } catch {
      this.remove(draft);
    }
  }

  remove(name: string): void {
    orElse(undefined, () => rmSync(join(this.folder, name)));
  }
}
