import { join } from 'node:path';
import { inject } from 'vitest';
import { Folder } from './folder.js';

/** The installed copy of fixtures/tools. */
export const tools = new Folder(inject('tools'));

export const installed = (path: string) => join(tools.folder, 'node_modules', path);

export const node = (version: 20 | 22 | 24) => installed(`node-${version}/bin/node`);
export const bun = installed('bun/bin/bun.exe');

export const caseFile = (name: string) => `./cases/${name}.case.js`;
