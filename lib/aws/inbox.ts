import {
  type _Object,
  CopyObjectCommand,
  DeleteObjectCommand,
  paginateListObjectsV2,
  type S3Client,
} from '@aws-sdk/client-s3';
import pMap from 'p-map';
import { type UserFile, unpack } from '../input/user-files.ts';
import { isLostRace } from '../landing/s3-errors.ts';
import { S3Store } from '../landing/s3-store.ts';
import { inboxDonePrefix, inboxPrefix } from './names.ts';

/** The files that people drop into the bucket. Each stays there until a run has kept it. */
export class Inbox {
  private readonly client: S3Client;
  private readonly bucket: string;

  constructor(client: S3Client, bucket: string) {
    this.client = client;
    this.bucket = bucket;
  }

  /** Oldest first, so that a later copy is loaded later and wins. */
  async list(): Promise<_Object[]> {
    const objects: _Object[] = [];
    for await (const page of paginateListObjectsV2(
      { client: this.client },
      { Bucket: this.bucket, Prefix: inboxPrefix },
    )) {
      objects.push(...(page.Contents ?? []));
    }
    return objects
      .filter(({ Key }) => !Key?.endsWith('/'))
      .sort((a, b) => Number(a.LastModified) - Number(b.LastModified));
  }

  async *read(objects: _Object[]): AsyncGenerator<UserFile> {
    const store = new S3Store(this.client, this.bucket);
    for (const { Key: key = '', Size: size = 0 } of objects) {
      const read = async (): Promise<Buffer> => (await store.get(key)) ?? Buffer.alloc(0);
      // As in a folder given to `ingest`, a note among the data is skipped and not refused.
      yield* unpack({ origin: `s3://${this.bucket}/${key}`, isNamed: false, size, read });
    }
  }

  /** Moves the files out, so that a refused one can still be looked at. One replaced since the listing stays. */
  async clear(objects: _Object[], runId: string): Promise<void> {
    const { client, bucket: Bucket } = this;
    const move = async ({ Key = '', ETag }: _Object): Promise<void> => {
      const CopySource = [Bucket, ...Key.split('/')].map(encodeURIComponent).join('/');
      const kept = `${inboxDonePrefix}${runId}/${Key.slice(inboxPrefix.length)}`;
      try {
        await client.send(
          new CopyObjectCommand({ Bucket, Key: kept, CopySource, TaggingDirective: 'REPLACE' }),
        );
        await client.send(new DeleteObjectCommand({ Bucket, Key, IfMatch: ETag }));
      } catch (error) {
        if (!isLostRace(error)) throw error;
      }
    };
    await pMap(objects, move, { concurrency: 8 });
  }
}
