/** The account that moto gives every caller. */
export const accountId = '123456789012';
export const region = 'us-east-1';

export const arn = (service: string, resource: string) =>
  `arn:aws:${service}:${region}:${accountId}:${resource}`;

/** An error reply of one of the APIs that the rig speaks. */
export class ApiError extends Error {
  readonly type: string;
  readonly fields: object;

  constructor(type: string, message: string, fields: object = {}) {
    super(message);
    this.type = type;
    this.fields = fields;
  }
}
