import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { installMissing } from '../install-missing.mjs';

const MODULES = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'react-dom/server'];

/** The folder that has a major version of React installed. */
function folderOfReact(version) {
  if (version === '19') return '.';
  if (version !== '18') throw new Error(`REACT is "${version}"; use 18 or 19.`);
  installMissing('test/react');
  return 'test/react';
}

async function bundle(version) {
  const { outputFiles } = await build({
    stdin: {
      resolveDir: folderOfReact(version),
      contents: `export default { ${MODULES.map((name) => `'${name}': require('${name}')`)} };`,
    },
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Serves React's development build as ES modules. It is published only as CommonJS. */
export function reactPlugin(version) {
  const require = createRequire(path.resolve(folderOfReact(version), 'package.json'));
  // Now, since React cannot load once the test runner has replaced the console.
  const exports = new Map(
    MODULES.map((name) => [`/@react/${name}.js`, [name, Object.keys(require(name))]]),
  );
  let code;
  return {
    name: 'react',
    resolveImport: ({ source }) => (MODULES.includes(source) ? `/@react/${source}.js` : undefined),
    serve(request) {
      if (request.path === '/@react.js') return (code ??= bundle(version));
      const [name, names] = exports.get(request.path) ?? [];
      return name && `import all from '/@react.js'; export const { ${names} } = all['${name}'];`;
    },
  };
}
