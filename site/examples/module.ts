import * as testing from 'cm-menu/testing';
import { evaluate } from './evaluate.js';

export async function mount(source: string): Promise<void> {
  await evaluate(source, { 'cm-menu/testing': testing });
}
