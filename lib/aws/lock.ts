import { DeleteObjectCommand, GetObjectCommand, PutObjectCommand, type S3Client } from '@aws-sdk/client-s3';
import { z } from 'zod';
import { isLostRace, isMissingKey } from '../landing/s3-errors.ts';

export const lockKey = 'lock.json';

const claimSchema = z.object({ owner: z.string(), expiresAt: z.iso.datetime() });
type Claim = z.infer<typeof claimSchema>;

/** Lets one execution write at a time. Every change is a conditional write, so two can never both win. */
export class S3Lock {
  private readonly s3: S3Client;
  private readonly object: { Bucket: string; Key: string };

  constructor(s3: S3Client, bucket: string) {
    this.s3 = s3;
    this.object = { Bucket: bucket, Key: lockKey };
  }

  /**
   * Takes the lock if it is free, expired or abandoned, and returns whoever holds it afterwards.
   * Asking again as the holder changes nothing, so a retry is safe.
   */
  async acquire(claim: Claim, hasAbandoned: (owner: string) => Promise<boolean>): Promise<string> {
    for (;;) {
      const held = await this.read();
      if (held?.owner === claim.owner) return held.owner;
      if (held && Date.parse(held.expiresAt) > Date.now() && !(await hasAbandoned(held.owner)))
        return held.owner;

      const condition = held ? { IfMatch: held.etag } : { IfNoneMatch: '*' };
      try {
        await this.s3.send(
          new PutObjectCommand({ ...this.object, ...condition, Body: JSON.stringify(claim) }),
        );
        return claim.owner;
      } catch (error) {
        if (!isLostRace(error)) throw error;
      }
    }
  }

  async holder(): Promise<string | undefined> {
    return (await this.read())?.owner;
  }

  /** Leaves a lock that has passed to someone else alone. */
  async release(owner: string): Promise<void> {
    const held = await this.read();
    if (held?.owner !== owner) return;
    try {
      await this.s3.send(new DeleteObjectCommand({ ...this.object, IfMatch: held.etag }));
    } catch (error) {
      if (!isLostRace(error)) throw error;
    }
  }

  private async read(): Promise<(Claim & { etag: string | undefined }) | undefined> {
    try {
      const { Body, ETag } = await this.s3.send(new GetObjectCommand(this.object));
      return { ...claimSchema.parse(JSON.parse((await Body?.transformToString()) ?? '')), etag: ETag };
    } catch (error) {
      if (isMissingKey(error)) return undefined;
      throw error;
    }
  }
}
