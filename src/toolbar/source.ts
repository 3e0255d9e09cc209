// Where a toolbar's items come from: its own name, or else the surface around it.
import type { Gesture } from '../page/events/gesture.js';
import { firstMatch, pathOf } from '../page/tree.js';
import { warn } from '../page/warn.js';
import { ownContributions, type Scope } from '../registry/collecting/scope.js';
import { hitsOn, type Hit } from '../surface/finding/hits.js';
import { isToolbar } from '../surface/finding/surfaces.js';
import type { Request } from '../surface/opening/occasion.js';
import { requestChain, type Consent } from '../surface/opening/request.js';
import { isNamed, type Toolbar } from './toolbar.js';

/** The surface whose items it shows, and then those that that may inherit from. */
export function hitsOf(toolbar: Toolbar): [Hit, ...Hit[]] {
  const around = isNamed(toolbar) ? [] : hitsOn(pathOf(toolbar).slice(1));
  const [first, ...outer] = around.filter(({ surface }) => !isToolbar(surface));
  return [first ?? { surface: toolbar, target: toolbar }, ...outer];
}

/** Reads their payloads afresh. There are none if the page refuses. */
export function requestsOf(toolbar: Toolbar, gesture: Gesture, consent?: Consent): Request[] {
  const { granted } = requestChain(hitsOf(toolbar), gesture, consent);
  const [first] = granted;
  if (!first || isNamed(toolbar)) return granted;
  if (first.element === toolbar) first.scope.names = [];
  else first.scope.own = withItemsOf(toolbar, first.scope.own);
  return granted;
}

function withItemsOf(toolbar: Toolbar, own: Scope['own']): Scope['own'] {
  return {
    get items() {
      return own?.items;
    },
    get markup() {
      // The surface's own `items` have the number 0.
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
    hitsOf(toolbar)[0].surface !== toolbar ||
    ownContributions({ own: toolbar }).length > 0 ||
    firstMatch(pathOf(toolbar), 'cm-surface');
  if (hasSource) return;
  const hint = toolbar.id ? `name="${toolbar.id}", since its id is not its name` : 'name="surface"';
  warn(toolbar, `<cm-toolbar> has nothing to show; put it inside a <cm-surface>, or write ${hint}`);
}

export const groupsOf = ({ buttonGroups }: Toolbar): string[] | undefined =>
  buttonGroups?.split(/[\s,]+/).filter(Boolean);
