import { routeLinks } from 'cm-menu';
import { followVue } from 'cm-menu/vue';
import { createApp, createSSRApp } from 'vue';
import App from './App.vue';
import { navigate } from './router';

followVue();
routeLinks(navigate);

const wasRendered = document.querySelector('#app')?.hasChildNodes();
(wasRendered ? createSSRApp : createApp)(App).mount('#app');
