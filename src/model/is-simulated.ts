/** Whether this is jsdom or happy-dom, where apps' unit tests run. `page/windows/simulated-dom.ts` has what they lack. */
export const isSimulated =
  !!(globalThis.window as Window | undefined) &&
  (!('visualViewport' in globalThis.window) || /jsdom|happydom/i.test(navigator.userAgent));
