import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages, root } from './pages.js';

const proseOf = (page: string) => pages.find(({ file }) => file === page)?.prose ?? '';

/** As GitHub makes them: lower case, no punctuation, hyphens for spaces, and a number on a repeated heading. */
function anchorsOf(page: string) {
  const anchors = new Set<string>();
  for (const [, heading = ''] of proseOf(page).matchAll(/^#+ (.+)$/gm)) {
    const words = heading.toLowerCase().replace(/[^\p{L}\d_ -]/gu, '');
    const plain = words.replaceAll(' ', '-');
    let anchor = plain;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${plain}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function linksIn(page: string) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link = '']) => link);
}

function targetOf(page: string, link: string) {
  const [path, anchor] = link.split('#');
  return { file: path ? join(dirname(page), path) : page, anchor };
}

function resolves(page: string, link: string) {
  const { file, anchor } = targetOf(page, link);
  return existsSync(join(root, file)) && (anchor === undefined || anchorsOf(file).has(anchor));
}

test.each(pages.map(({ file }) => file))('every link in %s leads to a file and a heading that exist', (page) => {
  expect(linksIn(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('a link to a missing file or heading is found', () => {
  expect(resolves('README.md', 'docs/guide/checking.md#doubts')).toBe(true);
  expect(resolves('README.md', 'docs/guide/checking.md#no-such-heading')).toBe(false);
  expect(resolves('README.md', 'docs/no-such-page.md')).toBe(false);
});

test('links lead from the README to every page', () => {
  const reached = new Set(['README.md']);
  for (const page of reached) for (const link of linksIn(page)) reached.add(targetOf(page, link).file);
  expect(pages.map(({ file }) => file).filter((file) => !reached.has(file))).toEqual([]);
});

test('every source file that the pages for contributors name exists', () => {
  const files = ['src', 'test'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => `/${folder}/${file}`),
  );
  const prose = pages.filter(({ file }) => file.startsWith('docs/contributing/')).map((page) => page.prose);
  const named = prose.join('').match(/(?<=`)[\w./-]+\.ts(?=`)/g) ?? [];
  expect(named).toContain('core/log.ts');
  expect(named.filter((name) => !files.some((file) => file.endsWith(`/${name}`)))).toEqual([]);
});
