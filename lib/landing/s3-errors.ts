import { S3ServiceException } from '@aws-sdk/client-s3';

const statusOf = (error: unknown): number | undefined =>
  error instanceof S3ServiceException ? error.$metadata.httpStatusCode : undefined;

export const isMissingKey = (error: unknown): boolean =>
  error instanceof S3ServiceException && error.name === 'NoSuchKey';

/** Whether a conditional write lost: the object had changed (412), was changing (409) or had gone. */
export const isLostRace = (error: unknown): boolean =>
  statusOf(error) === 412 || statusOf(error) === 409 || isMissingKey(error);
