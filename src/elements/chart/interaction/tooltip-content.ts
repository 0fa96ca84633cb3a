import { html, nothing, type TemplateResult } from 'lit';
import { labelText } from '../../../engine/chart/plot.js';
import { writeAmount } from '../../../engine/chart/rulers/numbers.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import { styleProperties } from '../../../ui/style-properties.js';
import { valueAxisOf } from './brush-clause.js';
import type { ChartTooltipContext, ChartTooltipPoint } from './contract.js';
import { colorOf } from './highlights.js';
import { columnsOf, hitOf, titleAt, type Picture } from './points.js';
import type { Stage } from './stage.js';

const MAX_ROWS = 12;

export interface Fact {
  readonly label: string;
  readonly text: string;
  readonly share?: string;
  readonly color?: string;
  readonly isNearest?: boolean;
}

export function contextOf<T>({ plot }: Picture<T>, mark: MarkHit, marks: readonly MarkHit[]): ChartTooltipContext<T> {
  const describe = (each: MarkHit): ChartTooltipPoint<T> => {
    const { text, share } = plot.series[each.series].pointAt(each.point);
    return { ...hitOf(plot, each), text, share };
  };
  return { ...describe(mark), points: marks.map(describe) };
}

/** A point's value, under the name of its series. */
export function factAt<T>(stage: Stage<T>, picture: Picture<T>, mark: MarkHit): Fact {
  const series = picture.plot.series[mark.series];
  const point = series.pointAt(mark.point);
  const share = labelText('{percent}', '', point, stage.client.locale());
  return { label: series.name, text: point.text || stage.text('chartNoValue'), share, color: colorOf(picture, mark) };
}

/** The x, y and size of a point that stands alone, each under the name of its field. Undefined for any other point. */
export function looseFactsAt<T>(stage: Stage<T>, picture: Picture<T>, mark: MarkHit): Fact[] | undefined {
  const series = columnsOf(picture, mark.series);
  const { axes } = picture.scene;
  if (!series?.settings.isLoose || !axes) return undefined;
  const { bindingX, binding, channels = {} } = series.settings;
  const { name, text } = series.pointAt(mark.point);
  const nameOf = (field = '') => stage.host.view.getField(field)?.header ?? field;
  const further = Object.entries(channels).flatMap(([channel, field]) => {
    const value = series.channels[channel]?.[mark.point] ?? NaN;
    return Number.isNaN(value) ? [] : { label: nameOf(field), text: writeAmount(value, stage.client.locale()) };
  });
  return [
    { label: axes[0].options.title || nameOf(bindingX), text: name },
    {
      label: valueAxisOf(axes, series).options.title || nameOf(binding) || series.name,
      text: text || stage.text('chartNoValue'),
    },
    ...further,
  ];
}

const swatch = (color?: string) =>
  color ? html`<i class="swatch" ${styleProperties({ '--_swatch': color })}></i>` : nothing;

const row = ({ label, text, share, color, isNearest }: Fact): TemplateResult =>
  html`<div part="tooltip-row" class=${isNearest ? 'nearest' : ''}>
    <span class="label">${swatch(color)}<bdi>${label}</bdi></span> <bdi class="value">${text}</bdi>
    ${share ? html`<span class="share">${share}</span>` : nothing}
  </div>`;

/** What a tooltip says when it has no template. */
export function usualContent<T>(
  stage: Stage<T>,
  picture: Picture<T>,
  mark: MarkHit,
  marks: readonly MarkHit[],
): TemplateResult {
  const series = picture.plot.series[mark.series];
  const loose = looseFactsAt(stage, picture, mark);
  const nearest = marks.findIndex((each) => each.series === mark.series);
  const first = Math.max(0, Math.min(nearest - MAX_ROWS / 2, marks.length - MAX_ROWS));
  const shown = marks.slice(first, first + MAX_ROWS);
  const facts =
    loose ??
    shown.map((each) => ({
      ...factAt(stage, picture, each),
      isNearest: marks.length > 1 && each.series === mark.series,
    }));
  const title = loose ? picture.plot.legend.length > 1 && series.name : titleAt(series, mark.point);
  const count = loose ? 0 : marks.length - shown.length;
  return html`
    ${title ? html`<div part="tooltip-title">${swatch(loose && series.color)}<bdi>${title}</bdi></div>` : nothing}
    <div class="facts">${facts.map(row)}</div>
    ${count ? html`<div class="more">${stage.text('chartMoreSeries', { count })}</div>` : nothing}
  `;
}
