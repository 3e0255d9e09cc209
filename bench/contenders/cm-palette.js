// The page has loaded the built scripts.
export const rowSelector = '[role=option]';

export function setUp(area, labels) {
  const { registry, showPalette } = window.CmMenu;
  registry.add(
    'commandPalette',
    labels.map((label) => ({ label, onClick() {} })),
  );
  addEventListener('keydown', ({ key }) => key === 'F2' && showPalette());
}
