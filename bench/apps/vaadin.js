import '@vaadin/context-menu';

document.querySelector('vaadin-context-menu').items = [{ text: 'Open' }];
