export { connectPlugin, type ConnectPluginOptions, type RemotePlugin } from './connect-plugin.js';
