import stripJsonComments from 'strip-json-comments';
import { checkKind, refuse } from '../model/expect.js';
import { findJsonFault } from './find-json-fault.js';

export type Bytes = ArrayBuffer | ArrayBufferView;
export type Fields = Record<string, unknown>;

const MAX_SIZE = 10_000_000;

/** Those of another window are no instances of ours. */
const isBytes = (value: unknown): value is Bytes =>
  ArrayBuffer.isView(value) || {}.toString.call(value) === '[object ArrayBuffer]';

/** Takes an object, or JSON as people save it. `name` is for errors. */
export function readJson(name: string, given: unknown): Fields {
  const size = isBytes(given) ? given.byteLength : typeof given === 'string' ? given.length : 0;
  refuse(size >= MAX_SIZE && `${name} must be smaller than 10 MB`);
  const text = isBytes(given) ? decode(name, given) : given;
  const value = typeof text === 'string' ? parse(name, text) : text;
  refuse(checkKind(name, value, 'object'));
  return value as Fields;
}

function decode(name: string, given: Bytes): string {
  const [first, second] = ArrayBuffer.isView(given)
    ? new Uint8Array(given.buffer, given.byteOffset, given.byteLength)
    : new Uint8Array(given);
  // JSON starts with an ASCII character, so UTF-16 shows even with no byte-order mark.
  const isBigEndian = first === 0xfe || first === 0;
  const isLittleEndian = first === 0xff || second === 0;
  const encoding = isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(given);
  } catch {
    throw new SyntaxError(`cm-menu: ${name} is neither UTF-8 nor UTF-16; save it as UTF-8`);
  }
}

function parse(name: string, text: string): unknown {
  // Comments and trailing commas become spaces, so all else keeps its place.
  const lines = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const json = stripJsonComments(lines, { trailingCommas: true });
  try {
    return JSON.parse(json);
  } catch {
    const { offset, wanted } = findJsonFault(json);
    const before = lines.slice(0, offset);
    const place = `line ${before.split('\n').length}, column ${offset - before.lastIndexOf('\n')}`;
    throw new SyntaxError(`cm-menu: ${name} is no JSON: expected ${wanted} at ${place}`);
  }
}
