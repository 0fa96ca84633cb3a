import type { View } from '../../engine/data/view.js';

/** For each view, the fetch that has its paging switched off. */
const turns = new WeakMap<object, Promise<unknown>>();

/** The records of a view on all its pages, as one result, so that a sort that comes meanwhile cannot mix two orders. */
export function fetchAllItems<T>(view: View<T>, signal: AbortSignal | undefined): Promise<T[]> {
  const turn = (turns.get(view) ?? Promise.resolve()).then(() => fetchUnpaged(view, signal));
  turns.set(
    view,
    turn.then(
      () => {},
      () => {},
    ),
  );
  return turn;
}

/** `fetchItems` reaches only the current page, so paging is off while it runs. */
async function fetchUnpaged<T>(view: View<T>, signal: AbortSignal | undefined): Promise<T[]> {
  await view.fetchItems(0, 0, { signal });
  if (view.error) throw view.error;
  const { pageSize, pageIndex } = view;
  view.pageSize = 0;
  try {
    return await view.fetchItems(0, Infinity, { signal });
  } finally {
    if (pageSize > 0 && view.pageSize === 0) {
      view.pageSize = pageSize;
      view.pageIndex = pageIndex;
      await view.updateComplete;
    }
  }
}
