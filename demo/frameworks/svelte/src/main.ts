import { routeLinks } from 'cm-menu';
import { followSvelte } from 'cm-menu/svelte';
import { hydrate, mount } from 'svelte';
import App from './App.svelte';
import { navigate } from './router';

followSvelte();
routeLinks(navigate);

const target = document.querySelector('#app') as HTMLElement;
(target.hasChildNodes() ? hydrate : mount)(App, { target });
