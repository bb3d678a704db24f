import { Arg, Received, Substitute, type CheckOf } from 'tsubstitute';
import { exactly } from './exactly.js';

interface Query extends Promise<string[]> {
  where(column: 'id' | 'name', value: string): Query;
  first(): Promise<string>;
}
interface Reply {
  status(code: number): this;
  header(name: string, value: string): this;
  json(body: { error: string }): this;
  session(): { end?(reason: string): void } | undefined;
  handler(route: string): (body: string) => number;
  select(): Query;
  code(): number;
  readonly socket: { end(): Promise<void> };
  sent: boolean;
}
const reply = Substitute.for<Reply>();

reply.received().status(400).json({ error: 'no name' });
reply.received(1).status(Arg.any()).header(Arg.all()).header('a', 'b').json(Arg.any());
reply.received().session().end('logout');
reply.received().handler('/')('body');
reply.received().select().where('name', 'Ada').first();
reply.receivedWithAnyArgs().status().json();
reply.received().status(400).socket.end();
reply.received().status(400).sent = true;
Received.by(reply).status(400).json(Arg.any());
// @ts-expect-error: a wrong argument in a later link
reply.received().status(400).json({ error: 1 });
// @ts-expect-error: no such member
reply.received().status(400).xml();
// @ts-expect-error: a check has no verbs
reply.received().status(400).returns(reply);
// @ts-expect-error: a number receives no calls
reply.received().code().toFixed();
// @ts-expect-error: it would be unclear which link was not received
reply.didNotReceive().status(500).json(Arg.any());
// @ts-expect-error: the same, with any arguments
reply.didNotReceiveWithAnyArgs().status().json();

// A check is still nothing: a test may return it, and it is no promise.
export const nothing: void = reply.received().status(400);
export const test: () => void | undefined | Promise<unknown> = () => reply.received().status(400);
export const awaiting = async (): Promise<void> => await reply.received().select();
exactly<void>()(reply.didNotReceive().status(500));
// @ts-expect-error: no promise
reply.received().select().then;

// Either kind of check fits where the other does.
export const check: CheckOf<Reply> = reply.didNotReceive();
export const sent = (was: boolean) => (was ? reply.received() : reply.didNotReceive()).status(400);
