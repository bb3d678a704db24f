import { Arg, Substitute } from 'tsubstitute';
import { installTimers } from 'tsubstitute/timers';
import { expect, onTestFinished, test } from 'vitest';

interface Server {
  ping(sentAt: number): Promise<string>;
}

async function connect(server: Server, growth: number) {
  for (let wait = 1_000; ; wait *= growth) {
    try {
      return await server.ping(Date.now());
    } catch {
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }
}

async function verify(growth: number) {
  const scheduler = Substitute.forScheduler();
  onTestFinished(installTimers(scheduler).uninstall);
  const server = Substitute.for<Server>({ name: 'server' });
  const refused = new Error('refused');
  server.ping(Arg.any()).rejects(refused, refused, refused).resolves('pong');

  expect(await scheduler.runUntil(connect(server, growth))).toBe('pong');

  for (const sentAt of [0, 1_000, 3_000, 7_000]) server.received(1).ping(sentAt);
}

test('a retry waits twice as long each time, on the global timers', () => verify(2));

test('a delay that does not grow fails', async () => {
  await expect(verify(1)).rejects.toThrow('expected 7000, was 3000');
});
