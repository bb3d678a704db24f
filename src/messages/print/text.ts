const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Control codes, lone surrogates, and whatever takes no room or passes for a space. */
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

// eslint-disable-next-line no-control-regex -- a colour code starts with one
const COLOUR_CODE = /\u001b\[[\d;]*m/g;

/** A line break, and the indentation that a line may yet get. */
const LINE_MARGIN = 7;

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

/** The lines of as many items as fit in `room` characters, the first always among them, and how many those are. */
export function fitting<Item>(
  items: readonly Item[],
  room: number,
  describe: (item: Item, position: number) => string[],
): { lines: string[]; count: number } {
  const lines: string[] = [];
  let count = 0;
  for (const item of items) {
    const added = describe(item, count);
    room -= added.reduce((sum, line) => sum + line.length + LINE_MARGIN, 0);
    if (room < 0 && count > 0) break;
    lines.push(...added);
    count++;
  }
  return { lines, count };
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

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
