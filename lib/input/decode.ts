import { isAscii, isUtf8 } from 'node:buffer';

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, Latin text shows as every other byte being zero.
  const areZero = (...positions: number[]): boolean => positions.every((position) => bytes[position] === 0);
  if (bytes[0] && areZero(1, 3, 5)) return 'utf-16le';
  if (bytes[1] && areZero(0, 2, 4)) return 'utf-16be';
  return undefined;
}

/** Streaming forgives a file cut inside a character, and avoids a Node bug that reads Windows-1252 as Latin-1. */
const streaming = { stream: true };

/** A mark or an accented Latin letter in UTF-8, which Windows-1252 text all but never spells by chance. */
const signOfUtf8 = /^\xef\xbb\xbf|[\xc3-\xc5][\x80-\xbf]/;

function asLatin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes, streaming);
    // If all that was not ASCII is an unfinished character at the end, it is a Windows-1252 letter.
    return isUtf8(bytes) || !isAscii(bytes.subarray(0, -1)) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Files that were pasted together can hold both encodings, so each run of accents is then judged alone. */
function asWindows1252OrMixed(bytes: Uint8Array): string {
  const windows1252 = new TextDecoder('windows-1252');
  const latin1 = asLatin1(bytes);
  if (!signOfUtf8.test(latin1)) return windows1252.decode(bytes, streaming);
  return latin1.replace(/^\xef\xbb\xbf/, '').replace(/[\x80-\xff]+/g, (run) => {
    const runBytes = Buffer.from(run, 'latin1');
    return isUtf8(runBytes) ? runBytes.toString() : windows1252.decode(runBytes, streaming);
  });
}

/** Reads UTF-8, UTF-16 or Windows-1252, without the byte-order mark. */
export function decode(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes, streaming);
  if (isAscii(bytes)) return asLatin1(bytes);
  return asUtf8(bytes) ?? asWindows1252OrMixed(bytes);
}
