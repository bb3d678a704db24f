// The runners' own types for a mock function fit a substitute. This file is compiled, and never run.
import { ModuleMocker } from 'jest-mock';
import { Substitute } from 'tsubstitute';
import { vi } from 'vitest';

interface User {
  id: number;
  greet(): string;
}
interface Users {
  find(id: number): Promise<User | undefined>;
  first(): User;
  isOpen(): Promise<boolean>;
  count(): number;
  tags(): string[];
  clear(): void;
  save(user: User): Promise<void>;
}

declare const user: User;
const jest = new ModuleMocker(globalThis);
const users = Substitute.for<Users>({ spies: vi });
const price = Substitute.for<(item: string) => number>({ spies: jest });
// @ts-expect-error -- it takes a runner
Substitute.for<Users>({ spies: true });

vi.mocked(users.find).mockResolvedValue(user).mockResolvedValueOnce(undefined).mockRejectedValueOnce(new Error());
vi.mocked(users.find).mockImplementation(async (id) => ({ ...user, id }));
vi.mocked(users.first).mockReturnValue(user);
vi.mocked(users.isOpen).mockResolvedValue(false);
vi.mocked(users.tags).mockReturnValue(['a']);
vi.mocked(users.clear).mockImplementation(() => {});
vi.mocked(users.save).mockResolvedValue();
vi.mocked(users).count.mockReturnValue(1);
vi.mocked(price).mockReturnValue(1);
vi.spyOn(users, 'count').mockReturnValue(1);
vi.mocked(users.find).mock.calls[0]?.[0] satisfies number | undefined;
vi.mocked(users.save).mock.calls[0]?.[0].id satisfies number | undefined;
// @ts-expect-error -- not a boolean
vi.mocked(users.isOpen).mockResolvedValue('no');

jest.mocked(users.find).mockResolvedValue(user).mockResolvedValueOnce(undefined).mockRejectedValueOnce(new Error());
jest.mocked(users.find).mockImplementation(async (id: number) => ({ ...user, id }));
jest.mocked<Users>(users).find.mockImplementation(async (id) => ({ ...user, id }));
jest.mocked(users.first).mockReturnValue(user);
jest.mocked(users.isOpen).mockResolvedValue(false);
jest.mocked(users.tags).mockReturnValue(['a']);
jest.mocked(users.clear).mockImplementation(() => {});
jest.mocked(users.save).mockResolvedValue();
jest.mocked(users).count.mockReturnValue(1);
jest.mocked(price).mockReturnValue(1);
jest.spyOn(users, 'count').mockReturnValue(1);
jest.mocked(users.save).mock.calls[0]?.[0].id satisfies number | undefined;
// @ts-expect-error -- not a boolean
jest.mocked(users.isOpen).mockResolvedValue('no');
