const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Control codes, lone surrogates, and characters that have no width or look like a space. */
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

// eslint-disable-next-line no-control-regex -- a colour code starts with one
const COLOUR_CODE = /\u001b\[[\d;]*m/g;

/** What a line takes beyond its text: a line break, and the indentation that may be added later. */
const LINE_MARGIN = 7;

/** Writes the characters that cannot be seen as escapes, such as `\n` and `\u200b`. */
export function escape(text: string, characters = INVISIBLE): string {
  return text.replace(characters, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16);
    return SHORT_ESCAPES[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`);
  });
}

export function quote(text: string): string {
  return `'${escape(text.replace(/['\\]/g, '\\$&'))}'`;
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1)}…`;
}

/** Text from elsewhere, such as a name or a function's source, made fit for one line of a message. */
export function oneLine(text: string, length = 200): string {
  return clip(escape(clip(text, length * 10).replace(/\s*\n\s*/g, ' ')), length);
}

/** Text from elsewhere whose line breaks matter, such as an assertion's message. */
export function linesOf(text: string, limit = 12): string[] {
  const lines = clip(clip(text, 10_000).replace(COLOUR_CODE, ''), 1_000).split(/\r?\n/);
  const shown = lines.filter((line) => line.trim() !== '').map((line) => escape(line));
  return shown.length > limit ? [...shown.slice(0, limit), '…'] : shown;
}

/** Describes as many items as fit in `length` characters, and at least one. `count` is how many that is. */
export function fitting<Item>(
  items: readonly Item[],
  length: number,
  describe: (item: Item, position: number) => string[],
): { lines: string[]; count: number } {
  const lines: string[] = [];
  let count = 0;
  let left = length;
  for (const item of items) {
    const added = describe(item, count);
    left -= added.reduce((sum, line) => sum + line.length + LINE_MARGIN, 0);
    if (left < 0 && count > 0) break;
    lines.push(...added);
    count++;
  }
  return { lines, count };
}

/** `1 call`, `2 calls`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `10,000`. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A heading and what stands under it, after an empty line; nothing if the list is empty. */
export function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', heading, ...indent(lines)];
}
