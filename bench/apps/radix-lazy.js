import { lazy } from 'react';

export const App = lazy(() => import('./radix.js').then((loaded) => ({ default: loaded.App })));
