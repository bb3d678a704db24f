import { orElse } from '../../matching/or-else.js';
import { Narrowing } from './narrowing.js';
import { Scopes } from './scopes.js';
import { isJavaScript, SyntaxTree } from './tree.js';

/** A parsed file, with what is worked out from it when first needed. */
export class ParsedFile {
  private knownScopes: Scopes | undefined;
  private knownNarrowing: Narrowing | undefined;

  constructor(readonly tree: SyntaxTree) {}

  /** Gives nothing for JSON, and for a file that cannot be parsed. */
  static from(path: string, text: string): ParsedFile | undefined {
    return path.endsWith('.json') ? undefined : orElse(undefined, () => new ParsedFile(new SyntaxTree(path, text)));
  }

  get scopes(): Scopes {
    return (this.knownScopes ??= new Scopes(this.tree));
  }

  get narrowing(): Narrowing {
    return (this.knownNarrowing ??= new Narrowing(this.tree, this.scopes));
  }

  /** Whether its exports can be told apart. In JavaScript, a comment or an assignment anywhere can change any of them. */
  get isDivisible(): boolean {
    return !this.tree.hasErrors && !isJavaScript(this.tree.path);
  }
}
