import { expect, test, vi } from 'vitest';
import { timeAll } from './workloads.cjs';

test('times', async () => timeAll(await import(process.env.LIBRARY), expect, vi), 120_000);
