/** The nearest place, in a direction, where `isInside` turns false: the last place inside, and the first outside. */
function findEdge(start: number, step: number, isInside: (at: number) => boolean, isWhole: boolean) {
  let inside = start;
  for (let tries = 0; isInside(start + step); step *= 2) {
    if (++tries > 80) return undefined;
    inside = start + step;
  }
  for (let outside = start + step; ;) {
    const middle = isWhole ? Math.floor((inside + outside) / 2) : inside / 2 + outside / 2;
    if (middle === inside || middle === outside) return { inside, outside };
    if (isInside(middle)) inside = middle;
    else outside = middle;
  }
}

/** The first place that has the text of `start`, and the first after it that has another. */
export function spanAround(start: number, step: number, textAt: (at: number) => string, isWhole: boolean) {
  const text = textAt(start);
  const [below, above] = [-step, step].map((way) => findEdge(start, way, (at) => textAt(at) === text, isWhole));
  return below && above && [below.inside, above.outside];
}

/** The power of ten that numbers are rounded to, if they all are to the same. */
export function findUnit(text: (value: number) => string): number | undefined {
  const zero = text(0);
  for (let power = 12; power >= -10; power--) {
    const unit = Number(`1e${power}`);
    if (text(0.4 * unit) !== zero) continue;
    const roundsHalfway = text(unit) !== zero && text(0.6 * unit) === text(unit);
    return roundsHalfway && text(1e12 * unit) !== text((1e12 + 1) * unit) ? unit : undefined;
  }
  return undefined;
}
