import { BadFileError, messageOf } from '../base/errors.ts';
import { maxJsonDepth } from './limits.ts';

/** Measured on the text, so that a hostile file is refused before it is built in memory. */
function isTooDeep(text: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > maxJsonDepth) return true;
  }
  return false;
}

export function parseJson(text: string): unknown {
  if (isTooDeep(text)) throw new BadFileError(`its JSON is nested deeper than the limit of ${maxJsonDepth}`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new BadFileError(`it is not valid JSON (${messageOf(error)})`);
  }
}
