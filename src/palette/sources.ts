// Which surfaces the palette lists, and what each one's commands are for.
import { gestureBelow, type Gesture } from '../page/events/gesture.js';
import { plainScope, withSelectionCopied } from '../registry/collecting/scope.js';
import { lineage } from '../registry/store.js';
import type { Registry } from '../registry/types.js';
import { registryAt } from '../surface/elements/registry-context.js';
import { FollowedSurface } from '../surface/feeding/followed-surface.js';
import type { Hit } from '../surface/finding/hits.js';
import { hitsInReach, isSilenced, type Reach } from '../surface/finding/reach.js';
import { isMenuSurface, servedBy, surfacesIn, type Surface } from '../surface/finding/surfaces.js';
import { ASK_LISTENERS, namesOf, request, type Consent } from '../surface/opening/request.js';
import type { PaletteOptions } from './options.js';
import { innermost, type Whereabouts } from './whereabouts.js';

const PALETTE = 'commandPalette';

const isBar = (surface: Surface): boolean => surface.localName === 'cm-menubar';

/** Fires `contextmenu-request` for each surface that is in the page. */
export function sourcesFor(
  whereabouts: Whereabouts,
  registry: Registry,
  options: PaletteOptions<unknown>,
): FollowedSurface[] {
  const { surfaces, payload, selection } = options;
  const hits = [...whereabouts].reverse().flatMap(hitsFor);
  const target = innermost(whereabouts);
  const unplaced = (name: string): FollowedSurface =>
    new FollowedSurface(
      withSelectionCopied(plainScope(registry, name, payload, selection, { target })),
    );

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
    return (hit.surface.disabled ? undefined : ask(hit, options, [...names, '*'])) ?? [];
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
    .map((hit) => {
      const { surface } = hit;
      return isBar(surface) || !isMenuSurface(surface) ? { surface, target: surface } : hit;
    });
}

function ask(
  hit: Hit,
  { payload, selection }: PaletteOptions<unknown>,
  names = namesOf(hit.surface),
): FollowedSurface | undefined {
  const gesture: Gesture = { ...gestureBelow(hit.target, 'api'), payload };
  const consent: Consent = (detail, surface) => {
    if (selection) detail.selection = selection;
    return ASK_LISTENERS(detail, surface);
  };
  const granted = request(hit, gesture, consent);
  return granted && new FollowedSurface({ ...granted.scope, names }, hit);
}
