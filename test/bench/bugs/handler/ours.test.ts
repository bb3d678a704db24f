import type { NextFunction, Request, Response } from 'express';
import { Arg, Substitute, type SubstituteOf } from 'tsubstitute';
import { beforeEach, expect, test } from 'vitest';
import { requireLogin, signUp, type Logger, type Tokens, type Users } from './unit.js';

const ada = { id: 'u1', email: 'ada@example.com', passwordHash: 'x' };
const form = { email: ada.email, password: '12345678' };
const request = (parts: object) => parts as Request;

let users: SubstituteOf<Users>, tokens: SubstituteOf<Tokens>, log: SubstituteOf<Logger>;
let res: SubstituteOf<Response>, next: SubstituteOf<NextFunction>;

beforeEach(() => {
  users = Substitute.for<Users>();
  tokens = Substitute.for<Tokens>();
  log = Substitute.for<Logger>();
  res = Substitute.for<Response>({ values: { locals: {} } });
  next = Substitute.for<NextFunction>();
});

test('signs a new user up', async () => {
  users.findByEmail(Arg.any()).resolves(undefined);
  users.create(Arg.any(), Arg.any()).resolves(ada);

  await signUp(users, log)(request({ body: form }), res, next);

  users.received().create(form.email, form.password);
  res.received().setHeader('Location', '/users/u1');
  res.received().status(201).json({ id: 'u1', email: ada.email });
  log.didNotReceive().error(Arg.any());
  next.didNotReceive()();
});

test('rejects a short password', async () => {
  await signUp(users, log)(request({ body: { ...form, password: 'short' } }), res, next);

  res.received().status(400).json({ error: 'invalid input' });
  users.didNotReceive().create(Arg.any(), Arg.any());
});

test('rejects a missing email', async () => {
  await signUp(users, log)(request({ body: { password: form.password } }), res, next);

  res.received().status(400);
  users.didNotReceive().findByEmail(Arg.any());
});

test('rejects an email that is taken', async () => {
  users.findByEmail(Arg.any()).resolves(ada);

  await signUp(users, log)(request({ body: form }), res, next);

  users.received().findByEmail(ada.email);
  res.received().status(409).json({ error: 'already registered' });
  users.didNotReceive().create(Arg.any(), Arg.any());
  next.didNotReceive()();
});

test('passes a failure on, and sends nothing', async () => {
  const error = new Error('no connection');
  users.findByEmail(Arg.any()).rejects(error);

  await signUp(users, log)(request({ body: form }), res, next);

  next.received()(error);
  log.received().error(Arg.any('string'), error);
  res.didNotReceive().json(Arg.any());
});

test('lets a valid token through', async () => {
  tokens.verify(Arg.any()).resolves({ userId: 'u1' });

  await requireLogin(tokens)(request({ headers: { authorization: 'Bearer abc' } }), res, next);

  tokens.received().verify('abc');
  expect(res.locals.userId).toBe('u1');
  next.received(1)();
  res.didNotReceive().end();
});

test('stops a request with no token', async () => {
  await requireLogin(tokens)(request({ headers: {} }), res, next);

  res.received().status(401).end();
  next.didNotReceive()();
});

test('stops a request with a bad token', async () => {
  tokens.verify(Arg.any()).resolves(undefined);

  await requireLogin(tokens)(request({ headers: { authorization: 'Bearer abc' } }), res, next);

  res.received().status(403).json({ error: 'bad token' });
  next.didNotReceive()();
});
