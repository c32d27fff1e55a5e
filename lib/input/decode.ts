import { isAscii } from 'node:buffer';

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, Latin text shows as every other byte being zero.
  const areZero = (...positions: number[]): boolean => positions.every((position) => bytes[position] === 0);
  if (bytes[0] && areZero(1, 3, 5)) return 'utf-16le';
  if (bytes[1] && areZero(0, 2, 4)) return 'utf-16be';
  return undefined;
}

/** Reads UTF-8, UTF-16 or Windows-1252, without the byte-order mark. */
export function decode(bytes: Uint8Array): string {
  // Streaming forgives a file cut inside a character, and avoids a Node bug that reads Windows-1252 as Latin-1.
  const options = { stream: true };
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes, options);
  if (isAscii(bytes)) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, options);
  } catch {
    const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder(hasUtf8Mark ? 'utf-8' : 'windows-1252').decode(bytes, options);
  }
}
