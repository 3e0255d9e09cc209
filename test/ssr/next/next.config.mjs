import path from 'node:path';

// The app is built in a folder two levels below its node_modules.
export default { turbopack: { root: path.resolve(import.meta.dirname, '../..') } };
