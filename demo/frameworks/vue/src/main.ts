import { createApp, createSSRApp } from 'vue';
import App from './App.vue';

const wasRendered = document.querySelector('#app')?.hasChildNodes();
(wasRendered ? createSSRApp : createApp)(App).mount('#app');
