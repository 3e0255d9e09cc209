const STRING = /"(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const SPACE = /[ \t\n]*/y;

/** Where a text stops being JSON, and what should stand there. Not every engine's `JSON.parse` tells. */
export function findJsonFault(text: string): { offset: number; wanted: string } {
  /** The brackets that are still to come, the innermost last. */
  const closers: string[] = [];
  let offset = 0;

  function skip(pattern: RegExp | string): boolean {
    SPACE.lastIndex = offset;
    SPACE.test(text);
    offset = SPACE.lastIndex;
    if (typeof pattern === 'string') return text[offset] === pattern && ++offset > 0;
    pattern.lastIndex = offset;
    const isThere = pattern.test(text);
    if (isThere) offset = pattern.lastIndex;
    return isThere;
  }

  const fault = (wanted: string): { offset: number; wanted: string } => ({ offset, wanted });
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!skip(STRING)) return fault('a name in double quotes');
      if (!skip(':')) return fault('":"');
    }
    const closer = skip('{') ? '}' : skip('[') ? ']' : '';
    if (closer && !skip(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !skip(STRING) && !skip(LITERAL)) return fault('a value');

    while (skip(closers.at(-1) ?? '')) closers.pop();
    if (!closers.length) return fault('the end');
    if (!skip(',')) return fault(`"," or "${closers.at(-1)}"`);
  }
}
