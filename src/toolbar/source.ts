// Where a toolbar's items come from: its own name, or else the surface around it.
import type { Gesture } from '../page/events/gesture.js';
import { firstMatch, pathOf } from '../page/tree.js';
import { warn } from '../model/warn.js';
import { ownContributions, type Scope } from '../registry/collecting/scope.js';
import { allHitsOn, type Hit } from '../surface/finding/hits.js';
import { isMenuSurface } from '../surface/finding/surfaces.js';
import type { Request } from '../surface/opening/occasion.js';
import { chainOf, requestChain, type Consent } from '../surface/opening/request.js';
import { isNamed, type Toolbar } from './toolbar.js';

/** The surfaces around a toolbar, the innermost first, with the disabled ones. */
export const hitsAround = (toolbar: Element): Hit[] =>
  allHitsOn(pathOf(toolbar).slice(1)).filter(({ surface }) => isMenuSurface(surface));

/** The surface whose items a toolbar shows, and those that it inherits from. No outer surface stands in for a disabled one. */
export function hitsOf(toolbar: Toolbar): Hit[] {
  const around = isNamed(toolbar) ? [] : hitsAround(toolbar);
  if (!around[0]) return [{ surface: toolbar, target: toolbar }];
  if (around[0].surface.disabled) return [];
  return chainOf(around.filter(({ surface }) => !surface.disabled));
}

/** Reads the surfaces' payloads afresh. There are no requests if the page refuses. */
export function requestsOf(toolbar: Toolbar, gesture: Gesture, consent?: Consent): Request[] {
  const { granted } = requestChain(hitsOf(toolbar), gesture, consent);
  const [first, ...inherited] = granted;
  if (!first || isNamed(toolbar)) return granted;
  const { scope, element } = first;
  const changes = element === toolbar ? { names: [] } : { own: withItemsOf(toolbar, scope.own) };
  return [{ element, scope: { ...scope, ...changes } }, ...inherited];
}

function withItemsOf(toolbar: Toolbar, own: Scope['own']): Scope['own'] {
  return {
    get items() {
      return own?.items;
    },
    get markup() {
      // The surface's own `items` have the serial number 0, so the toolbar's need another.
      const toolbars = ownContributions({ own: toolbar }).map((each) =>
        each.serial ? each : { ...each, serial: -1 },
      );
      return [...(own?.markup ?? []), ...toolbars];
    },
  };
}

export function warnIfAstray(toolbar: Toolbar): void {
  const hasSource =
    isNamed(toolbar) ||
    hitsAround(toolbar).length > 0 ||
    ownContributions({ own: toolbar }).length > 0 ||
    firstMatch(pathOf(toolbar), 'cm-surface');
  if (hasSource) return;
  const hint = toolbar.id ? `name="${toolbar.id}", since its id is not its name` : 'name="surface"';
  warn(toolbar, `<cm-toolbar> has nothing to show; put it inside a <cm-surface>, or write ${hint}`);
}

export const groupsOf = ({ buttonGroups }: Toolbar): string[] | undefined =>
  buttonGroups?.split(/[\s,]+/).filter(Boolean);
