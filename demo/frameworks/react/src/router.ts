import { useCallback, useState } from 'react';

/** Stands in for the app's router. */
export function useRouter(): { route: string; navigate: (href: string) => void } {
  const [route, setRoute] = useState('/');
  const navigate = useCallback((href: string) => {
    history.pushState(null, '', href);
    setRoute(href);
  }, []);
  return { route, navigate };
}
