// Which surfaces the palette lists, and what each one's commands are for.
import { emit } from '../page/events/emit.js';
import { gestureBelow, type Gesture } from '../page/events/gesture.js';
import type { Subject } from '../page/place/watch-subject.js';
import type { Scope } from '../registry/collecting/scope.js';
import { plainScope } from '../registry/reading/resolve.js';
import { lineage } from '../registry/store.js';
import type { Registry } from '../registry/types.js';
import { registryAt } from '../surface/elements/registry-context.js';
import type { Hit } from '../surface/finding/hits.js';
import { hitsInReach, isSilenced, type Reach } from '../surface/finding/reach.js';
import { isToolbar, servedBy, surfacesIn, type Surface } from '../surface/finding/surfaces.js';
import { occasionOf } from '../surface/opening/open-for.js';
import { namesOf, request, type Consent } from '../surface/opening/request.js';
import type { PaletteOptions } from './options.js';
import { innermost, type Whereabouts } from './whereabouts.js';

const PALETTE = 'commandPalette';

export interface Source {
  scope: Scope;
  /** Where its events are fired. A name that no element has fires none. */
  surface?: Surface;
  /** Its commands go when this does. */
  subject?: Subject;
}

const isBar = (surface: Surface): boolean => surface.localName === 'cm-menubar';

/** Fires `contextmenu-request` for each surface that is in the page. */
export function sourcesFor(
  whereabouts: Whereabouts,
  registry: Registry,
  options: PaletteOptions<unknown>,
): Source[] {
  const { surfaces, payload, selection } = options;
  const hits = [...whereabouts].reverse().flatMap(hitsFor);
  const unplaced = (name: string): Source => {
    const scope = plainScope(registry, name, payload, selection);
    scope.context.target = innermost(whereabouts);
    return { scope };
  };

  if (!surfaces) {
    const isOfPalette = ({ surface }: Hit): boolean => namesOf(surface).includes(PALETTE);
    const own = hits.find(isOfPalette);
    const placed = hits.flatMap((hit) => ask(hit, hit === own ? options : {}) ?? []);
    return own ? placed : [...placed, unplaced(PALETTE)];
  }

  const documents = new Set([...whereabouts.map(({ ownerDocument }) => ownerDocument), document]);
  const elsewhere = [...documents].flatMap(surfacesIn).map((surface) => ({
    surface,
    target: servedBy(surface) ?? surface,
  }));
  const namesByHit = new Map<Hit | string, string[]>();
  for (const name of surfaces) {
    const hit = [...hits, ...elsewhere].find(
      ({ surface }) =>
        namesOf(surface).includes(name) &&
        (!options.registry || lineage(registryAt(surface)).includes(options.registry)),
    );
    namesByHit.set(hit ?? name, [...(namesByHit.get(hit ?? name) ?? []), name]);
  }
  return [...namesByHit].flatMap(([hit, names]) => {
    if (typeof hit === 'string') return unplaced(hit);
    const source = hit.surface.disabled ? undefined : ask(hit, options);
    if (source) source.scope.names = [...names, '*'];
    return source ?? [];
  });
}

/** The surfaces around the keyboard's target, the innermost first, and then the bars and the global ones. */
function hitsFor(focused: HTMLElement): Hit[] {
  const { hits } = hitsInReach(focused, () => true);
  const bars: Reach[] = surfacesIn(focused.ownerDocument)
    .filter((surface) => isBar(surface) && !surface.disabled)
    .filter((bar) => !hits.some(({ surface }) => surface === bar))
    .map((surface) => ({ surface, target: surface, isNamed: false }));
  return [...hits, ...bars]
    .filter((hit) => !isSilenced(hit, focused))
    .map(({ surface, target }) => ({
      surface,
      target: isBar(surface) || isToolbar(surface) ? surface : target,
    }));
}

function ask(hit: Hit, { payload, selection }: PaletteOptions<unknown>): Source | undefined {
  const { surface, target } = hit;
  const gesture: Gesture = { ...gestureBelow(target, 'api'), payload };
  const consent: Consent = (detail) => {
    if (selection) detail.selection = selection;
    return emit(surface, 'contextmenu-request', { detail, cancelable: true });
  };
  const granted = request(hit, gesture, consent);
  if (!granted) return undefined;
  const { subject } = occasionOf(hit, [granted], gesture);
  // A global surface's target is only what happened to have focus, and may be drawn anew at any time.
  const isIncidental = surface.shortcuts === 'global' && !surface.selector;
  return {
    scope: granted.scope,
    surface,
    subject: isIncidental ? { target: surface, lifelines: [surface] } : subject,
  };
}
