// A client in the style of the AWS SDK: one method, and a class for each command. Each command has closures of its own.
export abstract class Command<Input, Output> {
  declare readonly output?: Output;
  readonly middleware: { add(step: unknown): void };

  constructor(readonly input: Input) {
    const steps: unknown[] = [];
    this.middleware = { add: (step) => void steps.push(step) };
  }
}

export interface Place {
  Bucket: string;
  Key: string;
}

export class HeadObject extends Command<Place, { Size: number }> {}
export class DeleteObject extends Command<Place, object> {}
export class PutObject extends Command<Place & { Body: string; ACL?: string }, { ETag: string }> {}
export class Publish extends Command<{ Topic: string; Message: string }, { MessageId: string }> {}

export class NotFound extends Error {}

export interface Client {
  send<Input, Output>(command: Command<Input, Output>, options?: { timeout: number }): Promise<Output>;
}
