const { navigator, process } = globalThis as {
  navigator?: Navigator;
  process?: { platform?: string; versions?: { node?: string } };
};
const system = `${process?.platform} ${navigator?.userAgent}`;
const has = (pattern: RegExp): boolean => pattern.test(system);

const isMac = has(/darwin|Macintosh|iPhone/);
const isWindows = has(/win32|Windows/);
// A bundler may give a page a `process` too.
const isWeb = !process?.versions?.node;

/** The field of a keybinding that is for this system. */
export const SYSTEM = isMac ? 'mac' : isWindows ? 'win' : 'linux';

/** The keys that nobody can set. */
export const FIXED_KEYS = new Map(
  Object.entries({
    isMac,
    isWindows,
    isWeb,
    isLinux: has(/linux/i),
    isMacNative: isMac && !isWeb,
    isChromeOS: has(/CrOS/),
    isChrome: has(/Chrome/),
    isEdge: has(/Edg\//),
    isFirefox: has(/Firefox/),
    isSafari: has(/Safari/) && !has(/Chrome/),
  }),
);
