import type { GaugeDirection, GaugeType } from './choices.js';
import { isVertical, linearShape } from './linear-shape.js';
import { dialSize, radialShape, type RadialOptions, type Sweep } from './radial-shape.js';
import { clamp, fractionOf, type Scale } from './scale.js';
import type { Shape, Size } from './shape.js';
import { chooseLabels, ticksOf, withEnds, type Label } from './ticks.js';

/** All that decides where things stand, but for the element's measurements. Plain data, so that it can be compared. */
export interface Design extends Scale, Sweep {
  readonly type: GaugeType;
  readonly direction: GaugeDirection;
  readonly isRtl: boolean;
  readonly step?: number;
  readonly hasNeedle: boolean;
  /** Whether ranges run beside the track, since the fill would cover them on it. */
  readonly hasStrip: boolean;
  readonly isSlider: boolean;
  readonly hasReadout: boolean;
  readonly hasTicks: boolean;
  readonly hasLabels: boolean;
}

export interface Metrics extends Size {
  /** The track's thickness, or 0 to suit the radius. */
  readonly thickness: number;
  sizeOf(text: string): Size;
}

export interface Layout {
  readonly shape: Shape;
  readonly ticks: readonly number[];
  /** The offset that the ticks start at. */
  readonly tickOffset: number;
  readonly labels: readonly Label[];
}

export const STRIP = { gap: 2, width: 4 };
export const TICK = { gap: 3, minor: 3, major: 5 };
/** A dial smaller than this gives up its labels, and then its ticks. */
const LEAST_RADIUS = 36;
/** Labels are wider than they are high, so an upright scale has room for this many times as many. */
const UPRIGHT_ROOM = 1.4;
const USUAL = { radius: 110, label: { width: 18, height: 14 } };

export const knobRadius = (thickness: number, { isSlider }: Design): number =>
  isSlider ? Math.max(9, thickness / 2 + 2) : thickness / 2;

const tickOffset = (thickness: number, { hasStrip }: Design): number =>
  thickness / 2 + (hasStrip ? STRIP.gap + STRIP.width : 0) + TICK.gap;

/** How far the pointer, its focus ring and the target stand out from the middle of the track. */
const overhang = (thickness: number, design: Design): number =>
  design.isSlider ? knobRadius(thickness, design) + 3 : thickness / 2 + (design.type === 'bullet' ? 0 : 4);

const reach = (thickness: number, design: Design): number =>
  Math.max(overhang(thickness, design), tickOffset(thickness, design) + (design.hasTicks ? TICK.major + 3 : -TICK.gap));

function radialOptions(design: Design, thickness: number, label: Size): RadialOptions {
  return {
    ...design,
    label: design.hasLabels ? label : undefined,
    thickness: (radius) => Math.min(thickness || clamp(radius * (design.hasNeedle ? 0.11 : 0.16), 3, 36), radius),
    reach: (thickness) => reach(thickness, design),
  };
}

/** The size that a dial has where the page gives it none. */
export const naturalDialSize = (design: Design): Size => dialSize(radialOptions(design, 0, USUAL.label), USUAL.radius);

/** The shape, and whether there is room for all that the design asks for. */
function fit(design: Design, metrics: Metrics, label: Size): { shape: Shape; fits: boolean } {
  if (design.type === 'radial') {
    const shape = radialShape(metrics, radialOptions(design, metrics.thickness, label));
    return { shape, fits: (shape.dial?.radius ?? 0) >= LEAST_RADIUS };
  }
  const across = isVertical(design.direction) ? 'width' : 'height';
  const thickness = Math.min(metrics.thickness, metrics[across]);
  const before = overhang(thickness, design);
  const after = reach(thickness, design) + (design.hasLabels ? label[across] : 0);
  const isRound = design.type === 'linear' && !design.hasNeedle;
  const cap = design.isSlider ? before : isRound ? thickness / 2 : 3;
  const inset = Math.max(cap, design.hasLabels && across === 'width' ? label.height / 2 : 0);
  const shape = linearShape(metrics, { ...design, thickness, inset, before, after });
  return { shape, fits: before + after <= metrics[across] + 1 && (!design.hasLabels || label.width <= metrics.width) };
}

export function layOut(design: Design, metrics: Metrics, write: (value: number) => string): Layout {
  const sizeFor = (values: readonly number[]): Size => {
    const sizes = values.map((value) => metrics.sizeOf(write(value)));
    return { width: Math.max(...sizes.map(({ width }) => width)), height: sizes[0].height };
  };
  const roomOn = ({ length }: Shape): number => length * (isVertical(design.direction) ? UPRIGHT_ROOM : 1);
  // The ticks depend on the scale's length, and that on their labels. The ends' labels give a first guess.
  const ends = [design.min, design.max];
  const ticks = ticksOf(design, design.step, roomOn(fit(design, metrics, sizeFor(ends)).shape));
  const { shape, fits } = fit(design, metrics, sizeFor([...ends, ...ticks]));
  if (!fits && design.hasLabels) return layOut({ ...design, hasLabels: false }, metrics, write);
  if (!fits && design.hasTicks) return layOut({ ...design, hasTicks: false }, metrics, write);

  const labelOf = (value: number): Label => {
    const text = write(value);
    const box = shape.labelBox(fractionOf(value, design), reach(shape.thickness, design), metrics.sizeOf(text));
    const x = clamp(box.x, box.width / 2, metrics.width - box.width / 2);
    return { value, text, box: { ...box, x, y: clamp(box.y, box.height / 2, metrics.height - box.height / 2) } };
  };
  return {
    shape,
    ticks: design.hasTicks ? withEnds(ticks, design, design.step) : [],
    tickOffset: tickOffset(shape.thickness, design),
    labels: design.hasLabels ? chooseLabels(ticks, design, roomOn(shape), labelOf) : [],
  };
}
