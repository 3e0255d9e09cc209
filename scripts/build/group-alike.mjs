import MagicString from 'magic-string';
import { sortByLikeness } from './sort-by-likeness.mjs';

/** Whether evaluating a node reads no variable and has no effect, so that it may come at any time. */
function isInert(node) {
  switch (node?.type) {
    case undefined:
    case 'Literal':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return true;
    case 'TemplateLiteral':
      return !node.expressions.length;
    case 'UnaryExpression':
      return isInert(node.argument);
    case 'ArrayExpression':
      return node.elements.every(isInert);
    case 'ObjectExpression':
      return node.properties.every(({ computed, value }) => !computed && value && isInert(value));
    case 'NewExpression':
      return !node.arguments.length && /^(Weak)?(Map|Set)$/.test(node.callee.name);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return (
        !node.superClass && node.body.body.every((each) => each.static === false && !each.computed)
      );
    case 'VariableDeclarator':
      return node.id.type === 'Identifier' && isInert(node.init);
    default:
      return false;
  }
}

/** The statements of a module, or of the function that is a classic script. */
function statementsOf(program, format) {
  if (format === 'es') return program.body;
  const { expression } = program.body[0];
  return (expression.argument ?? expression).callee.body.body;
}

/** Writes each declaration as a `let` of its own, so that they can part, and join again. Returns the pieces. */
function split(statement, text) {
  const { type, start, end, id, declarations } = statement;
  if (type === 'FunctionDeclaration' || type === 'ClassDeclaration') {
    text.remove(id.start, id.end).prependRight(start, `let ${id.name}=`);
  }
  if (type !== 'VariableDeclaration') return [statement];

  text.remove(start, end);
  for (const each of declarations) {
    text.reset(each.start, each.end).prependRight(each.start, 'let ');
  }
  return declarations;
}

/** Moves a chunk's inert declarations to its start, alike ones together. All else keeps its order. */
export const groupAlike = () => ({
  name: 'group-alike',
  renderChunk(code, chunk, { format }) {
    // Nothing can move to its own edge, hence the spaces.
    const text = new MagicString(`${code}  `);
    const statements = statementsOf(this.parse(code), format).filter(
      ({ directive, type }) => !directive && type !== 'ImportDeclaration',
    );
    const pieces = statements.flatMap((statement) => split(statement, text));
    const inert = pieces.filter(isInert);
    const order = sortByLikeness(inert.map(({ start, end }) => text.slice(start, end)));
    const others = pieces.filter((piece) => !isInert(piece));
    const closing = { start: statements.at(-1)?.end ?? 0, end: code.length + 1 };

    for (const { start, end } of [...order.map((index) => inert[index]), ...others, closing]) {
      text.appendLeft(end, ';').move(start, end, code.length + 2);
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
});
