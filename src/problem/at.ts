/** Indexes an array where the index is known to be in range, and fails loudly if it is not. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new Error(`index ${index} is out of range`);
  return item;
}
