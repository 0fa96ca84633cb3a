import { html, svg } from 'lit';
import type { PlacedAxis } from '../../../engine/chart/cartesian/axis.js';
import { isWithin } from '../../../engine/scene/hit-test.js';
import { styleProperties } from '../../../ui/style-properties.js';
import { valueAxisOf } from './brush-clause.js';
import { boxOf } from './highlights.js';
import { columnsOf, type Picture } from './points.js';
import type { Pointing } from './stage.js';

/** A value under the pointer, with no more digits than a pixel is worth. */
function readAt({ ruler, scale }: PlacedAxis, pixel: number): string {
  const value = scale.valueAt(pixel);
  const step =
    ruler.scale === 'category' ? 1 : 10 ** Math.floor(Math.log10(Math.abs(scale.valueAt(pixel + 1) - value)));
  return ruler.write(
    ruler.scale === 'time' ? Math.round(value) : Number((Math.round(value / step) * step).toPrecision(12)),
  );
}

/** Lines through what is pointed at, and unless `mode` is `auto`, their values on the axes. */
export function drawCrosshair<T>(
  picture: Picture<T>,
  { mark, x, y }: Pointing,
  mode: string,
): { lines: unknown[]; labels: unknown[] } {
  const { axes, box } = picture.scene;
  const lines: unknown[] = [];
  const labels: unknown[] = [];
  if (!axes || mode === 'none' || !isWithin(box, x, y, 2)) return { lines, labels };
  const isTurned = picture.plot.along === 'y';
  const series = mark && columnsOf(picture, mark.series);

  function add(axis: PlacedAxis, pixel: number, text: string): void {
    const line = axis.name === 'x' ? boxOf(picture, [pixel, pixel]) : boxOf(picture, undefined, [pixel, pixel]);
    lines.push(svg`<path part="crosshair" d="M${line.x} ${line.y}l${line.width} ${line.height}" />`);
    if (mode === 'auto') return;
    const { position } = axis;
    const [left, top] = [
      line.x + (position === 'right' ? line.width : 0),
      line.y + (position === 'bottom' ? line.height : 0),
    ];
    labels.push(
      html`<div
        part="crosshair-label"
        class=${position}
        ${styleProperties({ '--_x': `${left}px`, '--_y': `${top}px` })}
      >
        ${text}
      </div>`,
    );
  }

  const [along, across] = isTurned ? [y, x] : [x, y];
  if (mode !== 'y' && mark && series)
    add(axes[0], axes[0].scale.at(series.x[mark.point]), series.pointAt(mark.point).name);
  else if (mode === 'x' || mode === 'both') add(axes[0], along, readAt(axes[0], along));
  const valueAxis = series ? valueAxisOf(axes, series) : axes[1];
  if (mode === 'y' || mode === 'both') add(valueAxis, across, readAt(valueAxis, across));
  return { lines, labels };
}
