import { Received, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Storage {
  put(name: string, bytes: number): void;
}

interface Log {
  error(text: string): void;
}

class Uploader {
  constructor(
    private readonly storage: Storage,
    private readonly log: Log,
  ) {}

  /** Starts the work and returns nothing, so a test has no promise to await. */
  upload(name: string, content: Blob) {
    void content
      .arrayBuffer()
      .then(({ byteLength }) => this.store(name, byteLength))
      .catch(() => this.log.error(`could not read ${name}`));
  }

  protected store(name: string, bytes: number) {
    this.storage.put(name, bytes);
  }
}

class ForgetfulUploader extends Uploader {
  protected override store() {}
}

async function uploadWith(Kind: typeof Uploader, timeout?: number) {
  const storage = Substitute.for<Storage>({ name: 'storage' });
  const log = Substitute.for<Log>({ name: 'log' });

  new Kind(storage, log).upload('notes.txt', new Blob(['hello']));

  await Received.eventually(() => storage.received(1).put('notes.txt', 5), { timeout });
  Received.nothingElse(log);
}

test('the test waits for the effect of work that it cannot await', async () => {
  await uploadWith(Uploader);
});

test('an effect that never comes fails', async () => {
  await expect(uploadWith(ForgetfulUploader, 20)).rejects.toThrow("storage.put('notes.txt', 5)\nbut received none.");
});
