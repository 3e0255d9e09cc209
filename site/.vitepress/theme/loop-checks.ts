import type { Language } from '@codemirror/language';

const LOOPS = ['ForStatement', 'WhileStatement', 'DoStatement'];

/**
 * Makes each loop call the frame's `checkLoop`. A loop that is half typed is often endless,
 * and a frame may share its thread with the page.
 */
export function withLoopChecks(source: string, { parser }: Language): string {
  const insertions: { at: number; text: string }[] = [];
  parser.parse(source).iterate({
    enter({ name, node }) {
      if (!LOOPS.includes(name)) return;
      const body = node.getChild('Statement');
      if (body) {
        insertions.push({ at: body.from, text: '{checkLoop();' }, { at: body.to, text: '}' });
      }
    },
  });
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((code, { at, text }) => code.slice(0, at) + text + code.slice(at), source);
}
