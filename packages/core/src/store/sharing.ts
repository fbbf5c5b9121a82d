export function isSameRecord<Shape extends object>(left: Shape, right: Shape): boolean {
  for (const key in left) if (left[key] !== right[key]) return false;
  for (const key in right) if (left[key] !== right[key]) return false;
  return true;
}

/** The previous list if it has the same items, so that identity shows what changed. */
export function shareList<Item>(
  previous: readonly Item[] | undefined,
  next: readonly Item[],
): readonly Item[] {
  const isSame = previous?.length === next.length && next.every((item, i) => item === previous[i]);
  return isSame ? previous : next;
}

export function isSameJson(left: unknown, right: unknown): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}
