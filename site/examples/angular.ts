import '@angular/compiler';
import * as core from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { followAngular } from 'cm-menu/angular';
import ts from 'typescript';
import { evaluate, newRoot } from './evaluate.js';

/** Sucrase, which serves the other examples, leaves decorators as they are. */
function withoutDecorators(source: string): string {
  const { outputText, diagnostics: [fault] = [] } = ts.transpileModule(source, {
    compilerOptions: { experimentalDecorators: true, target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  });
  if (fault) throw new SyntaxError(ts.flattenDiagnosticMessageText(fault.messageText, '\n'));
  return outputText;
}

export async function mount(source: string): Promise<void> {
  const exports = await evaluate<Record<string, core.Type<unknown>>>(withoutDecorators(source), {
    '@angular/core': core,
  });
  const [component] = Object.values(exports);
  if (!component) throw new Error('The example has to export its component.');
  core.enableProdMode();
  const app = await createApplication();
  followAngular(app.injector);
  app.bootstrap(component, newRoot());
}
