/** How far a finger or a resting mouse may wander, in pixels. */
export const SLOP = 10;
