import { z } from 'zod';
import { UsageError } from './errors.ts';
import { suggest } from './text.ts';

function explainUnknownKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys' || !(issue.inst instanceof z.ZodObject)) return undefined;
  const known = Object.keys(issue.inst.shape);
  return issue.keys.map((key) => `unknown key "${key}". ${suggest(key, known)}`).join(' ');
}

/** Checks a file that a person wrote, and names each mistake by its place in the file. */
export function validate<Output>(schema: z.ZodType<Output>, content: unknown, fileName: string): Output {
  const result = schema.safeParse(content, { error: explainUnknownKeys });
  if (result.success) return result.data;
  const mistakes = result.error.issues.map(({ path, message }) =>
    path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message,
  );
  throw new UsageError(mistakes.map((mistake) => `In ${fileName}: ${mistake}`).join('\n'));
}
