// What an extension host and a guest that its `load` connects know of each other. They are separate entry points.
import { shared } from '../model/shared.js';
import type { Registry } from './types.js';

const activations = shared('activations', () => new WeakMap<Registry, Map<string, AbortSignal>>());

/** By their ids, the extensions whose code is loading or active. Each signal aborts when that is to end. */
export function activationsIn(registry: Registry): Map<string, AbortSignal> {
  const signals = activations.get(registry) ?? new Map<string, AbortSignal>();
  activations.set(registry, signals);
  return signals;
}
