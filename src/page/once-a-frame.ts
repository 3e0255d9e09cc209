/**
 * Returns a function that has `work` done before a coming paint, once however often it is called. After each
 * time the page has as long for itself as that took. Else slow frames would let only one task in between
 * them, and a thousand changes would cost a thousand times the work.
 */
export function onceAFrame(view: Window, work: () => void): () => void {
  let isAsked = false;
  let restUntil = 0;

  const onFrame = (): void => {
    const start = performance.now();
    if (start < restUntil) {
      view.requestAnimationFrame(onFrame);
      return;
    }
    isAsked = false;
    restUntil = Infinity;
    // By then the frame's layout and paint have been done too.
    view.setTimeout(() => (restUntil = 2 * performance.now() - start));
    work();
  };

  return () => {
    if (!isAsked) view.requestAnimationFrame(onFrame);
    isAsked = true;
  };
}
