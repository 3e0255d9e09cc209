import { provideAppInitializer } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { routeLinks } from 'cm-menu';
import { followAngular } from 'cm-menu/angular';
import { App } from './app';
import { navigate } from './router';

routeLinks(navigate);

void bootstrapApplication(App, {
  providers: [provideAppInitializer(() => void followAngular())],
});
