import type { View } from '../../engine/data/view.js';
import { isBlank } from '../../engine/values/data-type.js';

const SAMPLE_SIZE = 200;

/** The values of a binding that are not blank, among the first records on show. */
export function sampleValues<T>(view: View<T>, binding: string): unknown[] {
  const { snapshot } = view;
  return Array.from({ length: Math.min(snapshot.itemCount, SAMPLE_SIZE) }, (_, index) => {
    const item = snapshot.itemAt(index);
    try {
      return item === undefined ? undefined : view.getValue(item, binding);
    } catch {
      // A getter that throws is reported where its record is shown.
      return undefined;
    }
  }).filter((value) => !isBlank(value));
}
