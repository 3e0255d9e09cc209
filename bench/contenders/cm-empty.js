// The page has loaded the built script, and has nothing in its registry.
export function setUp() {}
