// Finds the property names that nothing outside the library can see, so that the build may shorten them.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** What these declare is read by other copies of the library, or by name at run time. */
const SHARED_FILES =
  /src\/(registry\/(store|shared)|remote\/protocol|storage\/stored-format|menu\/icons)\.ts$/;
/** The browser calls the first three, though no type says so, and another copy of the library the dialog's `edit`. */
const CALLED_FROM_OUTSIDE = ['adoptedCallback', 'constructor', 'handleEvent', 'edit'];

/** In the public surface: a member of a type, or any word in a list of an element's members. */
const PUBLIC_NAME = /(?<=^ {4,}(?:readonly |get |set )?)\w+(?=\??[:(<])|(?<=^ +members:.*)\w+/gm;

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

/** Lit calls these on our elements, though only we declare the ones that override them. */
function membersOfLit(program) {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.endsWith('/reactive-element.d.ts'))
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .flatMap(({ members }) => members.flatMap(({ name }) => name?.text ?? []));
}

/** The public names, but for the members of types that other entry points alone declare. */
function publicNames(program) {
  const declared = new Set(
    program
      .getSourceFiles()
      .filter(isOurs)
      .flatMap(({ statements }) => statements.map(({ name }) => name?.text)),
  );
  const isAnothers = (typeName) => typeName && !declared.has(typeName);
  return readFileSync('docs/public-surface.txt', 'utf8')
    .split(/^(?=\w|#)/m)
    .filter((block) => !isAnothers(/^(?:interface|type) (\w+)/.exec(block)?.[1]))
    .flatMap((block) => block.match(PUBLIC_NAME) ?? []);
}

/**
 * A member of one of our classes or interfaces is private if all its uses in `src/` are of properties that we
 * declare ourselves, and if it stands in no string, no public type and no shared value. The most used come first.
 */
function findPrivateNames(entryPoints) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(entryPoints, options);
  const checker = program.getTypeChecker();
  const uses = new Map();
  // The core is also loaded alone, so its names have the better claim to one letter.
  const coreWeight = entryPoints.includes('src/core.ts') ? 4 : 1;
  const weightOf = (node) =>
    /src\/(model|registry)\//.test(node.getSourceFile().fileName) ? coreWeight : 1;
  const exposed = new Set([
    ...CALLED_FROM_OUTSIDE,
    ...membersOfLit(program),
    ...publicNames(program),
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
      else if (declarations.some(isMember)) {
        uses.set(node.text, (uses.get(node.text) ?? 0) + weightOf(node));
      }
    }
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);
  return [...uses.keys()]
    .filter((name) => !exposed.has(name))
    .sort((a, b) => uses.get(b) - uses.get(a));
}

/** Without the names that may stand on the same objects as ours: Lit's `l` and `C`, `x` and `y`, and words. */
const LETTERS = [...'etnriaoscudfpmhgvbSwTEDOkAjMNPFILRzBVHUWGKqJYXZQ_$'];
const FREE_NAMES = [
  ...LETTERS,
  ...LETTERS.flatMap((second) => LETTERS.map((first) => first + second)),
].filter((name) => !['at', 'id', 'is', 'of', 'ok', 'on'].includes(name));

const found = new Map();

/** The short name of each private property, for entry points that may share objects. */
export function shortNames(entryPoints) {
  if (!found.has(entryPoints)) {
    const names = findPrivateNames(entryPoints).map((name, index) => [name, FREE_NAMES[index]]);
    found.set(entryPoints, Object.fromEntries(names));
  }
  return found.get(entryPoints);
}
