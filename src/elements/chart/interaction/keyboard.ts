import type { MarkHit } from '../../../engine/scene/hit-test.js';
import { isComposing, logicalKey } from '../../../ui/keys.js';
import type { ChartFeature } from '../chart-feature.js';
import { brushClause, ordered } from './brush-clause.js';
import { anyOf, clauseAt } from './clauses.js';
import type { CrossFilter } from './cross-filter.js';
import { bookmarkOf, columnsOf, findMark, isSameMark, titleAt, type Bookmark, type Picture } from './points.js';
import type { PointSelection } from './selection.js';
import type { Stage } from './stage.js';
import { factAt, looseFactsAt } from './tooltip-content.js';
import { endOfSeries, firstMark, leap, nextMark, nextSeries, ordinalOf, type Direction } from './walk.js';

export interface KeyboardClient<T> {
  readonly selection: PointSelection<T>;
  readonly crossFilter: CrossFilter<T>;
  /** The cursor has come to a point. */
  moved(): void;
  activate(mark: MarkHit, adds: boolean): void;
  /** Tells whether there was anything to clear. */
  escape(): boolean;
}

const ARROWS: Readonly<Record<string, readonly [axis: 'x' | 'y', direction: Direction] | undefined>> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowUp: ['y', -1],
  ArrowDown: ['y', 1],
};

/** The keyboard's cursor on the points of a chart. */
export class ChartKeyboard<T> {
  mark?: MarkHit;
  readonly #stage: Stage<T>;
  readonly #client: KeyboardClient<T>;
  #bookmark?: Bookmark<T>;
  /** Where the range began that Shift is stretching. */
  #anchor?: Bookmark<T>;

  constructor(stage: Stage<T>, client: KeyboardClient<T>) {
    this.#stage = stage;
    this.#client = client;
  }

  plotted(): void {
    this.mark = findMark(this.#stage.core.plot, this.#bookmark);
  }

  /** Puts the cursor somewhere without a word, as a click does. */
  place(mark: MarkHit | undefined): void {
    const { plot } = this.#stage.core;
    this.mark = mark;
    this.#anchor = undefined;
    this.#bookmark = mark && plot && bookmarkOf(plot, mark);
  }

  /** The focus has come by the keyboard. */
  enter(): void {
    const { picture } = this.#stage;
    const mark = picture && this.#standAt(picture, this.#client.selection.mark ?? this.mark);
    if (picture && mark) this.#moveTo(picture, mark);
  }

  /** Tells whether the key was used. */
  press(event: KeyboardEvent): boolean {
    const { picture, host } = this.#stage;
    const { key, shiftKey, altKey } = event;
    const isAdding = event.ctrlKey || event.metaKey;
    if (isComposing(event) || altKey) return false;
    if (key === 'Escape') return this.#client.escape();
    const from = picture && this.#standAt(picture, this.mark);
    if (!picture || !from) return false;
    if (key === 'Enter' || key === ' ') {
      this.#client.activate(from, isAdding);
      this.#moveTo(picture, from);
      return true;
    }
    // Some keyboards need Shift to type a sign.
    const typed = key.length === 1 && !isAdding ? this.#pilot?.steer?.(from, key) : undefined;
    if (typed) {
      this.#moveTo(picture, typed);
      return true;
    }
    // Shift takes a range, and is free for other features where there is none to take.
    const to = isAdding || (shiftKey && !host.crossFilter) ? undefined : this.#target(picture, from, event);
    if (!to) return false;
    const anchor = this.#anchor ?? bookmarkOf(picture.plot, from);
    this.#moveTo(picture, this.mark || shiftKey || !ARROWS[key] ? to : from);
    if (shiftKey) this.#stretch(picture, (this.#anchor = anchor), to);
    return true;
  }

  get #pilot(): ChartFeature | undefined {
    return this.#stage.core.features.find((feature) => feature.steer);
  }

  #standAt(picture: Picture<T>, mark: MarkHit | undefined): MarkHit | undefined {
    return this.#pilot ? this.#pilot.steer?.(mark) : (mark ?? firstMark(picture));
  }

  #target(picture: Picture<T>, from: MarkHit, event: KeyboardEvent): MarkHit | undefined {
    const { key } = event;
    if (this.#pilot) return this.#pilot.steer?.(this.mark, logicalKey(event, this.#stage.host));
    if (key === 'Home' || key === 'End') return endOfSeries(picture, from, key === 'End' ? 1 : -1);
    if (key === 'PageUp' || key === 'PageDown') return leap(picture, from, key === 'PageDown' ? 1 : -1);
    const { plot, scene } = picture;
    const scale = scene.axes?.[0].scale;
    const [axis, onScreen] = ARROWS[key] ?? [];
    const [, inText] = ARROWS[logicalKey(event, this.#stage.host)] ?? [];
    if (!onScreen || !inText) return undefined;
    if (axis !== (plot.along ?? 'x')) return (plot.series.length > 1 ? nextSeries : nextMark)(picture, from, inText);
    const direction = !scale ? inText : scale.to > scale.from === onScreen > 0 ? 1 : -1;
    const next = nextMark(picture, from, direction);
    return event.shiftKey && next?.series !== from.series ? from : next;
  }

  #stretch(picture: Picture<T>, anchor: Bookmark<T>, to: MarkHit): void {
    const { view } = this.#stage.host;
    const from = findMark(picture.plot, anchor) ?? to;
    const [start, end] = [from, to].map((mark) => columnsOf(picture, mark.series)?.x[mark.point]);
    if (start !== undefined && end !== undefined) {
      return void this.#client.crossFilter.apply(brushClause(view, picture, { x: ordered(start, end) }));
    }
    const [first, last] = ordered(from.point, to.point);
    const clauses = Array.from(
      { length: last - first + 1 },
      (_, i) => clauseAt(view, picture.plot.series[to.series], first + i) ?? [],
    );
    this.#client.crossFilter.apply(anyOf(clauses.flat()));
  }

  #moveTo(picture: Picture<T>, mark: MarkHit): void {
    const stage = this.#stage;
    const { selection, crossFilter } = this.#client;
    this.place(mark);
    for (const feature of stage.core.features) feature.reveal?.(mark);
    this.#client.moved();
    const series = picture.plot.series[mark.series];
    const { label, text, share } = factAt(stage, picture, mark);
    const loose = looseFactsAt(stage, picture, mark)?.map((fact) => `${fact.label} ${fact.text}`);
    const words = loose
      ? [picture.plot.legend.length > 1 && label, ...loose]
      : [titleAt(series, mark.point), label, text, share];
    const sentences = [
      stage.text('chartPoint', {
        point: words.filter(Boolean).join(', '),
        position: ordinalOf(picture, mark),
        count: series.length,
      }),
      crossFilter.isChosen(mark)
        ? stage.text('chartInFilter')
        : isSameMark(mark, selection.mark) && stage.text('chartSelected'),
    ];
    stage.announce(sentences.filter(Boolean).join(' '));
  }
}
