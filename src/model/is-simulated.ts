/** Whether this is jsdom or happy-dom, where apps' unit tests run. `page/windows/simulated-dom.ts` has what they lack. */
export const isSimulated =
  typeof window !== 'undefined' &&
  (!('visualViewport' in window) || /jsdom|happydom/i.test(navigator.userAgent));
