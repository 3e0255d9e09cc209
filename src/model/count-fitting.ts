/** How many things of these widths stay in a bar or a toolbar, leaving room for the overflow if any do not. */
export function countFitting(
  widths: readonly number[],
  overflowWidth: number,
  room: number,
): number {
  let used = 0;
  const edges = widths.map((width) => (used += width));
  return used <= room ? widths.length : edges.filter((edge) => edge + overflowWidth <= room).length;
}
