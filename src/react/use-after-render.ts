import { useImperativeHandle } from 'react';

const NO_REF = (): void => undefined;

/** Runs after each render, before the browser paints. It is `useLayoutEffect` with no clean-up, of which React 18 would warn on a server. */
export function useAfterRender(effect: () => void): void {
  useImperativeHandle(NO_REF, effect);
}
