import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder with these files, and a space in its name, that lasts as long as the test. An object is written as JSON. */
export function folderWith(files: Record<string, string | object>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'my project ')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(folder, file), isText ? content : JSON.stringify(content));
  }
  return folder.replaceAll('\\', '/');
}
