import type { NextFunction, Request, Response } from 'express';

export interface User {
  id: string;
  email: string;
  passwordHash: string;
}

export interface Users {
  findByEmail(email: string): Promise<User | undefined>;
  create(email: string, password: string, options?: { admin: boolean }): Promise<User>;
}

export interface Tokens {
  verify(token: string): Promise<{ userId: string } | undefined>;
}

export interface Logger {
  info(message: string, details?: object): void;
  error(message: string, cause?: unknown): void;
}

export const signUp = (users: Users, log: Logger) => async (req: Request, res: Response, next: NextFunction) => {
  const { email, password } = req.body as { email?: string; password?: string };
  if (!email || !password || password.length < 8) {
    res.status(400).json({ error: 'invalid input' });
    return;
  }
  try {
    if (await users.findByEmail(email)) {
      res.status(409).json({ error: 'already registered' });
      return;
    }
    const user = await users.create(email, password);
    log.info('signed up', { id: user.id });
    res.setHeader('Location', `/users/${user.id}`);
    res.status(201).json({ id: user.id, email: user.email });
  } catch (error) {
    log.error('sign-up failed', error);
    next(error);
  }
};

export const requireLogin = (tokens: Tokens) => async (req: Request, res: Response, next: NextFunction) => {
  const header = req.headers.authorization;
  if (!header?.startsWith('Bearer ')) {
    res.status(401).end();
    return;
  }
  const session = await tokens.verify(header.slice('Bearer '.length));
  if (!session) {
    res.status(403).json({ error: 'bad token' });
    return;
  }
  res.locals.userId = session.userId;
  next();
};
