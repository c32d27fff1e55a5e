// What Athena's Trino-style parser does differently from Trino 476.
import { functionsThatAthenaLacks } from './athena-functions.ts';

/** A statement that Athena would not take. */
export class Refusal extends Error {}

const textOrComment = /'(?:[^']|'')*'|"[^"]*"|--.*|\/\*[\s\S]*?\*\//g;
const textCommentOrDecimal = new RegExp(`${textOrComment.source}|(?<![\\w.])(\\d+\\.\\d+)(?![\\w.])`, 'g');

const refusedSyntax: [RegExp, string][] = [
  [/`/, 'backquoted identifiers are not supported in queries'],
  [/;\s*\S/, 'only one statement is allowed'],
  [/\bnot\s+matched\s+by\b/i, 'MERGE has no NOT MATCHED BY'],
  [/\b(set|insert)\s+\*/i, 'MERGE has no SET * or INSERT *'],
  [/\bupdate\s+set\s+\(/i, 'SET takes no parentheses'],
  [/\bfilter\s*\((?:[^()]|\([^()]*\))*\)\s*over\b/i, 'a window function takes no FILTER'],
  [/\bgroup\s+by\s+auto\b/i, 'GROUP BY AUTO is newer than Athena'],
  [/([(,=]|\bselect)\s*\[/i, 'an array literal needs the word ARRAY'],
  [/\(\s*distinct\b[^()]*\)\s*over\b/i, 'DISTINCT in a window aggregate is newer than Athena'],
  [/(\bas\s+(first|last|of)\b(?<!\bas\s+of)|\.(first|last|of)\b)/i, 'FIRST, LAST and OF are reserved'],
  [/^\s*with\s+(function|session)\b/i, 'inline functions and session properties are not supported'],
];

export function translateQuery(sql: string) {
  const code = sql.replace(textOrComment, (found) => (/^['"]/.test(found) ? found[0].repeat(2) : ' '));
  for (const [pattern, reason] of refusedSyntax) {
    if (pattern.test(code)) throw new Refusal(reason);
  }
  const [missing] = functionsThatAthenaLacks(code);
  if (missing) throw new Refusal(`function '${missing}' is not in the list of those that Athena has`);

  // Athena reads 1.5 as a double, and Trino as a decimal.
  return sql
    .replace(textCommentOrDecimal, (found, decimal) => (decimal ? `${decimal}e0` : found))
    .replace(/;\s*$/, '');
}
