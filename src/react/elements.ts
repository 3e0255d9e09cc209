import {
  createElement,
  forwardRef,
  Fragment,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useRef,
  useState,
  type ForwardedRef,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { CmMenubar, CmSurface } from '../index.js';
import type { PayloadOf, Untyped } from '../model/types.js';
import { all, listen, onEach } from '../page/events/listen.js';
import { warnOfOlderElements } from '../registry/revision.js';
import type { SurfaceName } from '../registry/types.js';
import type { Surface as SurfaceLike } from '../surface/finding/surfaces.js';
import type { CmToolbar } from '../toolbar.js';
import { adoptBeforeLoadRules, ServerStyles } from './before-load.js';
import { applyProps, attributesOf, EVENTS, sortProps, type Props } from './element-props.js';
import { holdRightClicks } from './hold-right-clicks.js';
import { menuCode, toolbarCode, type Download } from './load.js';
import type { MenubarProps, ReactItems, SurfaceProps, ToolbarProps } from './props.js';
import { useAfterRender } from './use-after-render.js';
import { useOwnItems } from './use-own-items.js';

interface ElementKind {
  tag: string;
  /** Its properties that are also attributes. */
  ownProps: readonly string[];
  code: Download;
}

const COMMON = ['name', 'shortcuts', 'disabled'];

const SURFACE: ElementKind = {
  tag: 'cm-surface',
  ownProps: [...COMMON, 'selector', 'for', 'inherit', 'identity', 'mark', 'always', 'live'],
  code: menuCode,
};
const TOOLBAR: ElementKind = {
  tag: 'cm-toolbar',
  ownProps: [...COMMON, 'label', 'buttonGroups', 'showLabels', 'reveal'],
  code: toolbarCode,
};
const MENUBAR: ElementKind = { tag: 'cm-menubar', ownProps: COMMON, code: menuCode };

function useElement(kind: ElementKind, props: Props, ref: ForwardedRef<unknown>): ReactNode {
  const sorted = sortProps(props, kind.ownProps);
  // A bar or a toolbar has no `live` attribute, but its open menu follows the renders too.
  if (kind !== SURFACE) sorted.objects.live = true;
  const { children, ...common } = sorted.common;
  const { list, portals } = useOwnItems(props.items as ReactItems<Untyped>);
  const element = useRef<SurfaceLike>(null);
  const latest = useRef(props);
  const isSetUp = useRef(false);
  // React 19 would write later values as properties, and leave the first ones behind as attributes.
  const [firstAttributes] = useState(() => attributesOf(sorted.own));

  useInsertionEffect(() => {
    latest.current = props;
    if (element.current) applyProps(element.current, sorted);
  });
  useAfterRender(() => {
    if (!element.current) return;
    // An insertion effect runs before React has set the ref.
    if (!isSetUp.current) applyProps(element.current, sorted);
    isSetUp.current = true;
    element.current.items = list;
    adoptBeforeLoadRules(element.current);
  });
  useImperativeHandle(ref, () => element.current, []);

  useEffect(() => {
    if (!element.current) return undefined;
    const callProp = (event: Event): void => {
      const handler = latest.current[EVENTS[event.type as keyof typeof EVENTS]];
      (handler as EventListener | undefined)?.(event);
    };
    const isWaiting = kind === SURFACE && !menuCode.isThere();
    warnOfOlderElements();
    void kind.code.start();
    return all(
      listen(element.current, onEach(Object.keys(EVENTS), callProp)),
      isWaiting ? holdRightClicks(element.current) : all(),
    );
  }, [kind]);

  const attributes = { ...firstAttributes, ...common, ref: element };
  const styles = createElement(ServerStyles);
  return createElement(
    Fragment,
    null,
    createElement(kind.tag, attributes, children as ReactNode, styles),
    portals,
  );
}

/**
 * Gives its children a context menu, as `<cm-surface live>` does.
 *
 * @example
 * <Surface name="files" selector="li" items={[{ label: 'Open', onClick: open }]}>…</Surface>
 */
export const Surface = /* @__PURE__ */ forwardRef(function Surface(props: Props, ref) {
  return useElement(SURFACE, { ...props, live: props.live ?? true }, ref);
}) as unknown as <S extends SurfaceName>(
  props: SurfaceProps<S> & RefAttributes<CmSurface<PayloadOf<S>>>,
) => ReactNode;

/** Shows a surface's items as buttons, as `<cm-toolbar>` does. */
export const Toolbar = /* @__PURE__ */ forwardRef(function Toolbar(props: Props, ref) {
  return useElement(TOOLBAR, props, ref);
}) as unknown as <S extends SurfaceName>(
  props: ToolbarProps<S> & RefAttributes<CmToolbar<PayloadOf<S>>>,
) => ReactNode;

/** Shows a surface's top-level submenus as a menu bar, as `<cm-menubar>` does. */
export const Menubar = /* @__PURE__ */ forwardRef(function Menubar(props: Props, ref) {
  return useElement(MENUBAR, props, ref);
}) as unknown as <S extends SurfaceName>(
  props: MenubarProps<S> & RefAttributes<CmMenubar<PayloadOf<S>>>,
) => ReactNode;
