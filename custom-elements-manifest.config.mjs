const ENTRY_POINTS = { 'cm-customize': 'dist/customize.js', 'cm-toolbar': 'dist/toolbar.js' };

/** Keeps only the elements and their public members, under the entry points that define them. */
const publicOnly = {
  name: 'public-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const elements = manifest.modules
      .flatMap(({ declarations }) => declarations)
      .filter(({ tagName }) => tagName);
    elements.sort((a, b) => a.tagName.localeCompare(b.tagName, 'en'));
    for (const element of elements) {
      delete element.superclass;
      element.members = element.members?.filter(({ privacy }) => !privacy);
      for (const member of [...(element.members ?? []), ...(element.attributes ?? [])]) {
        delete member.inheritedFrom;
      }
    }
    const pathOf = ({ tagName }) => ENTRY_POINTS[tagName] ?? 'dist/index.js';
    manifest.modules = [...new Set(elements.map(pathOf))].map((path) => {
      const declarations = elements.filter((element) => pathOf(element) === path);
      const exports = declarations.map(({ tagName, name }) => ({
        kind: 'custom-element-definition',
        name: tagName,
        declaration: { name, module: path },
      }));
      return { kind: 'javascript-module', path, declarations, exports };
    });
  },
};

export default {
  globs: ['src/**/cm-*.ts', 'src/surface/elements/*-element.ts'],
  packagejson: false,
  plugins: [publicOnly],
};
