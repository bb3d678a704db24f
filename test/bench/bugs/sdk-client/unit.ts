import { DeleteObject, HeadObject, NotFound, Publish, PutObject, type Client } from './sdk.js';

const Bucket = 'reports';

export class Reports {
  constructor(
    private readonly storage: Client,
    private readonly topics: Client,
  ) {}

  async upload(name: string, text: string): Promise<string | undefined> {
    if (text.trim() === '') return undefined;
    const Key = `${name}.csv`;
    const { ETag } = await this.storage.send(new PutObject({ Bucket, Key, Body: text }));
    await this.topics.send(new Publish({ Topic: 'uploads', Message: JSON.stringify({ Key, ETag }) }));
    return ETag;
  }

  async remove(name: string): Promise<boolean> {
    const place = { Bucket, Key: `${name}.csv` };
    try {
      await this.storage.send(new HeadObject(place));
    } catch (error) {
      if (error instanceof NotFound) return false;
      throw error;
    }
    await this.storage.send(new DeleteObject(place));
    return true;
  }
}
