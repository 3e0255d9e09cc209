void import('./vaadin.js');
