import { Arg, Substitute, when, type SubstituteOf } from 'tsubstitute';
import { exactly } from './exactly.js';

// Each overload has its own result.
interface Files {
  read(path: string): Uint8Array;
  read(path: string, encoding: 'utf8'): string;
  read(descriptor: number, length: number): Promise<number>;
  on(event: 'close', listener: () => void): this;
  on(event: 'data', listener: (chunk: string) => void): this;
  size(of: string): string;
  size(of: number): number;
}
const files = Substitute.for<Files>();
files.read('a').returns(new Uint8Array());
files.read('a', 'utf8').returns('text');
files.read(1, 2).resolves(2);
files.read(Arg.any(), 2).resolves(2);
files.read(1, Arg.all()).resolves(2);
files.read(1, 2).returnsFrom(async (...args) => (exactly<[number, number]>()(args), 0));
files.size(Arg.any('number')).returns(1);
files.size(Arg.any<number>()).returns(1);
files.size(Arg.is((size: number) => size > 0)).returns(1);
files.on('data', Arg.invoke('chunk')).returns(files);
files
  .on(
    'data',
    Arg.do((listener) => listener('chunk')),
  )
  .returns(files);
when(files).read('a', 'utf8').returns('text');
when(files).read(1, 2).resolves(2);
files.received().read('a');
files.received().read(1, 2);
files.receivedWithAnyArgs().read();
// @ts-expect-error: that is another overload's result
files.read('a').returns('text');
// @ts-expect-error: that is another overload's result
when(files).read('a', 'utf8').returns(new Uint8Array());
// @ts-expect-error: only another overload gives a promise
files.read('a', 'utf8').resolves(2);
// @ts-expect-error: no overload takes these
files.received().read(1, 'utf8');
// @ts-expect-error: this listener takes a string
files.on('data', Arg.invoke(1));

// Sixteen overloads
type Echo<N> = (n: N) => N;
type Eight = Echo<1> & Echo<2> & Echo<3> & Echo<4> & Echo<5> & Echo<6> & Echo<7> & Echo<8>;
type Sixteen = Eight & Echo<9> & Echo<10> & Echo<11> & Echo<12> & Echo<13> & Echo<14> & Echo<15> & Echo<16>;
const echo = Substitute.for<Sixteen>();
echo(1).returns(1);
echo(16).returns(16);
// @ts-expect-error: that is another overload's result
echo(1).returns(16);

// Optional and rest parameters, optional members
interface Logger {
  write(line: string, level?: number): boolean;
  join(separator: string, ...parts: number[]): string;
  between(first: string, second: string, ...others: string[]): string;
  flush?(force: boolean): Promise<void>;
  isLine(value: unknown): value is string;
  bound(this: Logger, level: number): number;
}
const logger = Substitute.for<Logger>();
logger.write('a').returns(true);
logger.write('a', 1).returnsFrom((...args) => (exactly<[string, (number | undefined)?]>()(args), true));
logger.join(',').returns('');
logger.join(',', 1, Arg.any(), 3).returnsFrom((separator, ...parts) => parts.join(separator));
logger.join(',', Arg.all()).returns('');
logger.between(Arg.all()).returns('');
logger.flush(true).resolves();
logger.flush?.(true).resolves();
logger.isLine('a').returns(true);
logger.bound(1).returns(1);
when(logger).flush(true).resolves();
when(logger).flush.returns(undefined);
logger.received().flush(true);
// @ts-expect-error: a wrong optional argument
logger.write('a', '1');
// @ts-expect-error: a wrong rest argument
logger.join(',', 1, '2');
// @ts-expect-error: a wrong argument of an optional method
logger.flush(1);

// Function types
type Parse = (text: string, radix: number) => number;
const parse = Substitute.for<Parse>();
export const asFunction: Parse = parse;
parse('7', 10).returns(7);
parse(Arg.all()).returns(0);
when(parse)('7', 10).returns(7);
parse.received(1)('7', 10);
parse.receivedWithAnyArgs()();
// @ts-expect-error: a wrong result
parse('7', 10).returns('7');
// @ts-expect-error: a wrong argument
parse.received()(7, 10);

// A function with members
interface Client {
  (url: string): Promise<string>;
  get(url: string): Promise<number>;
  readonly base: string;
}
const client = Substitute.for<Client>();
client('/').resolves('a');
client.get('/').resolves(1);
client.base.returns('/');
client.received()('/');
client.received().get('/');
const app = Substitute.for<{ client: Client }>();
app.client('/').resolves('a');
app.client.get('/').resolves(1);

// Constructor types
declare class Socket {
  static connect(url: string): Socket;
  constructor(url: string, retries: number);
  send(text: string): boolean;
}
declare const socket: Socket;
const Sockets = Substitute.for<typeof Socket>();
export const asClass: typeof Socket = Sockets;
new Sockets('a', 1).returns(socket);
new Sockets(Arg.all()).send('a').returns(true);
Sockets.connect('a').returns(socket);
new (when(Sockets))('a', 1).returns(socket);
new (Sockets.received(1))('a', 1);
// @ts-expect-error: a wrong argument
new Sockets(1, 1);
// @ts-expect-error: a wrong instance
new Sockets('a', 1).returns('a');

// Literal parameters, whose signatures the compiler tries first
interface Device {
  mode(name: 'fast'): number;
  open(flag: 'r'): string;
  open(flag: 'r', size: number): boolean;
  open(flag: 'w', size?: number): number;
  open(options: { path: string }): Date;
}
const { device } = Substitute.for<{ device: Device }>();
device.mode('fast').returns(1);
device.open('r').returns('a');
device.open('r', Arg.any()).returns(true);
device.open('w').returns(1);
device
  .open(
    'w',
    Arg.is((size) => (size ?? 0) > 1),
  )
  .returns(1);
export const assign = (sub: SubstituteOf<{ device: Device }>, real: Device) => (sub.device = real);
// @ts-expect-error: too many arguments
device.mode('fast', Arg.any());
// @ts-expect-error: too few arguments
device.mode();
// @ts-expect-error: no such property
device.open({ path: 'a', size: 1 });
