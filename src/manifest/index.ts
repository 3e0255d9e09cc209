export type { ExtensionApi } from './activation.js';
export {
  createExtensionHost,
  type Extension,
  type ExtensionHost,
  type ExtensionHostOptions,
  type ExtensionOptions,
} from './extension-host.js';
export type { Manifest } from './format.js';
export { parseWhen } from './parse-when.js';
