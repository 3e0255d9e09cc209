export { connectHost } from './connect-host.js';
export type {
  ConnectHostOptions,
  GuestItem,
  GuestMenuOptions,
  GuestPlugin,
  GuestProvider,
} from './guest-types.js';
