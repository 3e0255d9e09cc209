/** Gives an iframe a blank page of the same origin, and returns its document. */
export async function loadBlank(frame) {
  await new Promise((onload) => Object.assign(frame, { onload, src: '/test/support/blank.html' }));
  return frame.contentDocument;
}
