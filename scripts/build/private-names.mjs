// Finds the property names that nothing outside a script can see, so that the minifier may shorten them.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** What these declare is read by other copies of the library, or by name at run time. */
const SHARED_FILES = /src\/(registry\/(store|shared)|storage\/stored-format|menu\/icons)\.ts$/;
/** The browser calls these, though no type says so. */
const CALLBACKS = ['adoptedCallback', 'constructor'];

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

/** A cast's or a bare literal's property may well describe something of the browser's. */
const isMember = (node) =>
  ts.isParameter(node) || ts.isClassLike(node.parent) || ts.isInterfaceDeclaration(node.parent);

/** For a node that names a property, the type that has it. */
function ownerOf(name, checker) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) {
    return checker.getTypeAtLocation(parent.expression);
  }
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    const isKey = (parent.propertyName ?? parent.name) === name;
    return isKey ? checker.getTypeAtLocation(parent.parent) : undefined;
  }
  if (ts.isObjectLiteralExpression(parent.parent) && parent.name === name) {
    const literal = parent.parent;
    return checker.getContextualType(literal) ?? checker.getTypeAtLocation(literal);
  }
  return undefined;
}

function declarationsOf(name, owner, checker) {
  const type = checker.getApparentType(checker.getNonNullableType(owner));
  return (type.isUnion() ? type.types : [type]).flatMap(
    (member) => member.getProperty(name)?.declarations ?? [],
  );
}

/** The properties and strings in a piece of JavaScript. */
function namesIn(code) {
  const names = [];
  const visit = (node) => {
    const isVariable = ts.isVariableDeclaration(node) || ts.isParameter(node);
    const name = ts.isStringLiteral(node) ? node : (node.propertyName ?? node.name);
    if (name?.text && !isVariable) names.push(name.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('library.js', code, ts.ScriptTarget.Latest));
  return names;
}

/**
 * A member of one of our classes or interfaces is private if all its uses in `src/` are of properties that we
 * declare ourselves, and if it stands in no string, no public type, no shared value and none of the `libraries`' code.
 */
export function findPrivateNames(libraries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const members = new Set();
  const exposed = new Set([
    ...CALLBACKS,
    ...readFileSync('docs/public-surface.txt', 'utf8').match(/\w+/g),
    ...libraries.flatMap(namesIn),
  ]);

  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isTypeNode(node)) return;
    if (ts.isStringLiteral(node)) exposed.add(node.text);
    const owner = ts.isIdentifier(node) && ownerOf(node, checker);
    if (owner) {
      const declarations = declarationsOf(node.text, owner, checker);
      const isPrivate =
        declarations.length > 0 &&
        declarations.every(
          (each) => isOurs(each) && !SHARED_FILES.test(each.getSourceFile().fileName),
        );
      if (!isPrivate) exposed.add(node.text);
      else if (declarations.some(isMember)) members.add(node.text);
    }
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);
  return [...members].filter((name) => !exposed.has(name));
}
