import { z } from 'zod';

const principal = z
  .string()
  .regex(
    /^arn:aws[\w-]*:iam::\d{12}:(root|(role|user)\/[\w+=,.@/-]+)$/,
    'must be the ARN of an IAM role, user or account',
  );

/** With no list, the account's own IAM policies decide who may assume the role. */
const assumedBy = z.array(principal).min(1).optional();
const role = z.strictObject({ assumedBy }).prefault({});
const condition = z.string().trim().min(1);

/** Each table is named in the role's policy, and IAM limits a policy's size. */
const mostTables = 25;

const audience = z.strictObject({
  tables: z
    .array(z.union([z.string(), z.strictObject({ table: z.string(), where: condition })]))
    .min(1)
    .max(mostTables),
  where: condition,
  assumedBy,
});

/** Two underscores part an audience's name from its table's, and a role's name has at most 64 characters. */
const audienceName = /^(?=.{1,20}$)[a-z][a-z0-9]*(_[a-z0-9]+)*$/;

export const accessSchema = z
  .strictObject({
    engineers: role,
    analysts: role,
    bi: role,
    audiences: z
      .record(z.string().regex(audienceName), audience, {
        error: ({ code }) =>
          code === 'invalid_key'
            ? 'must be named with up to 20 lower-case letters and digits, and single underscores between them'
            : undefined,
      })
      .default({}),
  })
  .prefault({});

export const quickSightSchema = z.strictObject({
  owner: z
    .string()
    .regex(
      /^arn:aws[\w-]*:quicksight:[\w-]+:\d{12}:(user|group)\/.+\/.+$/,
      'must be the ARN of a QuickSight user or group, as `aws quicksight list-users` shows it',
    ),
});

export type Audience = z.infer<typeof audience>;
