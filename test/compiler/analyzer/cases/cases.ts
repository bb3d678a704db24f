/** Code by what it shows. A `▸` stands where each finding must be, and there must be no other. */
export interface Cases {
  readonly flags?: Record<string, string>;
  /** Findings that do not change the exit code. */
  readonly warns?: Record<string, string>;
  readonly passes: Record<string, string>;
}

/** What every case can use. Each stands in a block below it, unless it has imports of its own. */
export const PRELUDE = `
import { Arg, Raise, Received, Substitute, deferred, explore, runToEnd, when, type SubstituteOf } from 'tsubstitute';
import { beforeEach, describe, expect, it, test, vi } from 'vitest';
import { Adder, Signup, add, mailTo, Mode, type Calculator, type Db, type Mail, type Mailer, type Reply } from './app.js';
const mailer = Substitute.for<Mailer>();
const calculator = Substitute.for<Calculator>();
declare const maybe: boolean;
`;

export const MODULES = {
  'app.ts': `
    export enum Mode { Degrees, Radians }
    export interface Mail { to: string; tags?: string[] }
    export interface Mailer { send(mail: Mail): void; flush(): Promise<number>; host: string; onError: () => void }
    export interface Calculator {
      add(a: number, b: number): number;
      switchTo(mode: Mode): string;
      rate(mail: Mail): number;
      readonly name: string;
      memory: number;
    }
    export interface Db { table(name: string): { count(): number }; readonly mailer: Mailer }
    export interface Reply { status(code: number): Reply; json(body: string, replacer?: () => void): Reply; end(): void }
    export class Adder {
      add(a: number, b: number) { return a + b; }
      twice = (a: number) => this.add(a, a);
      get name() { return 'adder'; }
    }
    export class Signup {
      constructor(private readonly mailer: Mailer) {}
      welcome(to: string) { this.mailer.send({ to }); }
      async forward(mail: Mail) { if (mail.to) this.deliver(mail); }
      private deliver(mail: Mail) { this.mailer.send(mail); }
    }
    export function add(a: number, b: number) { return a + b; }
    export function mailTo(to: string): Mail { return { to }; }`,
  'testing.ts': `
    export { Substitute as Fake, Arg as The } from 'tsubstitute';
    export * from 'tsubstitute';`,
  'compiled.d.ts': `
    export class Client { get(id: number): Promise<string>; keep<T>(value: T): void; with(id: number): this }
    export function expectLogged(text: string): void;`,
};
