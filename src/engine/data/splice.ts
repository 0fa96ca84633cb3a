/** Removes the entries at some positions, in one pass. */
export function removeAt(array: unknown[], positions: readonly number[]): void {
  if (positions.length === 1) return void array.splice(positions[0], 1);
  const sorted = Int32Array.from(positions).sort();
  let [to] = sorted;
  for (let from = to, next = 0; from < array.length; from++) {
    if (next < sorted.length && from === sorted[next]) next++;
    else array[to++] = array[from];
  }
  array.length = to;
}

/** Inserts items so that they end up at their positions, or else at the end, in one pass. */
export function insertAt<T>(array: T[], entries: [position: number, item: T, ...more: unknown[]][]): void {
  if (entries.length === 1) return void array.splice(entries[0][0], 0, entries[0][1]);
  let from = array.length;
  for (const [, item] of entries) array.push(item);
  let to = array.length;
  for (const [position, item] of entries.sort(([a], [b]) => b - a)) {
    while (from && to - 1 > position) array[--to] = array[--from];
    array[--to] = item;
  }
}
