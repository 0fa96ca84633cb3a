import { nothing, svg, type SVGTemplateResult } from 'lit';
import { styleProperties } from '../../ui/style-properties.js';
import { knobRadius, STRIP, TICK, type Design, type Layout } from './layout.js';
import { bandAt, fractionOf, type Band } from './scale.js';
import { coordinates, rounded, type Shape } from './shape.js';

/** What the gauge shows on its scale. */
export interface Showing {
  readonly value: number | null;
  readonly origin: number;
  readonly target: number | null;
  readonly bands: readonly Band[];
}

/** The least width of the band that takes presses. */
const GRIP = 36;
const BULLET_BAR = 0.36;

const across = (shape: Shape, fraction: number, from: number, to: number): string =>
  `M${coordinates(shape.pointAt(fraction, from))}L${coordinates(shape.pointAt(fraction, to))}`;

function ranges({ shape }: Layout, design: Design, { bands, value }: Showing): unknown {
  const current = value === null ? undefined : bandAt(value, bands);
  const offset = design.hasStrip ? shape.thickness / 2 + STRIP.gap + STRIP.width / 2 : 0;
  return bands.map((band, index) => {
    const [from, to] = [fractionOf(band.min, design), fractionOf(band.max, design)];
    // Plain bands pale from the first to the last, as a bullet graph's do.
    const shade = `${32 - (23 * index) / Math.max(1, bands.length - 1)}%`;
    if (from >= to) return nothing;
    return svg`<path class="range" part="range${band === current ? ' current' : ''}" d=${shape.path(from, to, offset)}
      stroke-width=${design.hasStrip ? STRIP.width : shape.thickness}
      ${styleProperties({ '--_color': band.color ?? '', '--_shade': shade })} />`;
  });
}

/** Two whole paths lead away from the origin, and a dash shows the part up to the value. So CSS can animate it. */
function fills({ shape }: Layout, design: Design, origin: number, at: number): unknown {
  const width = shape.thickness * (design.type === 'bullet' ? BULLET_BAR : 1);
  const isRound = design.type !== 'bullet' && (origin === 0 || origin === 1);
  return [1, 0].map((end) => {
    if (end === origin) return nothing;
    const share = Math.max(0, (at - origin) / (end - origin));
    return svg`<path class="fill ${isRound ? 'round' : ''}" part="fill${end ? '' : ' negative'}" d=${shape.path(origin, end)}
      pathLength="1" stroke-width=${width} ${styleProperties({ '--_share': share })} />`;
  });
}

function pointer({ shape }: Layout, design: Design): unknown {
  const { dial, thickness } = shape;
  const knob = knobRadius(thickness, design);
  const ring = design.isSlider ? svg`<circle class="ring" r=${knob + 2} />` : nothing;
  if (design.hasNeedle && dial) {
    const base = rounded(Math.max(1.5, dial.radius * 0.035));
    const radius = rounded(dial.radius);
    return svg`${ring}<path class="needle" d="M-0.75 0H0.75L${base} ${radius}H${-base}Z" />
      <circle cy=${radius} r=${base * 2} /><circle class="eye" cy=${radius} r=${base * 0.8} />`;
  }
  if (design.hasNeedle) {
    return svg`${ring}<rect class="needle" x="-2.5" y=${-thickness / 2 - 3.5} width="5" height=${thickness + 7} rx="2.5" />`;
  }
  if (design.type === 'bullet' && !design.isSlider) return nothing;
  const radius = design.type === 'bullet' ? 7 : knob;
  return svg`${ring}<circle r=${radius} /><circle class="eye" r=${design.isSlider ? radius - 2.5 : radius * 0.45} />`;
}

function scaleMarks({ shape, ticks, tickOffset, labels }: Layout, design: Design): unknown {
  const labelled = new Set(labels.map(({ value }) => value));
  return [
    ticks.map((value) => {
      const isMajor = labelled.has(value) || !labels.length;
      const path = across(
        shape,
        fractionOf(value, design),
        tickOffset,
        tickOffset + (isMajor ? TICK.major : TICK.minor),
      );
      return svg`<path class="tick" part="tick ${isMajor ? 'major' : 'minor'}" d=${path} />`;
    }),
    labels.map(
      ({ text, box }) =>
        svg`<text class="tick-label" part="tick-label" x=${rounded(box.x)} y=${rounded(box.y)}>${text}</text>`,
    ),
  ];
}

export function drawMarks(layout: Layout, design: Design, showing: Showing): SVGTemplateResult {
  const { shape } = layout;
  const { thickness } = shape;
  const { value, target } = showing;
  const origin = design.max > design.min ? fractionOf(showing.origin, design) : 0;
  const at = value === null ? origin : fractionOf(value, design);
  const isBullet = design.type === 'bullet';
  const targetReach = isBullet ? thickness * 0.36 : thickness / 2 + 3;
  const track = shape.path(0, 1);
  return svg`
    <path class="track ${isBullet || design.hasNeedle ? '' : 'round'}" part="track" d=${track} stroke-width=${thickness} />
    ${ranges(layout, design, showing)} ${scaleMarks(layout, design)}
    ${design.isSlider ? svg`<path class="grip round" d=${track} stroke-width=${Math.max(GRIP, thickness)} />` : nothing}
    <g class=${value === null ? 'reading absent' : 'reading'}>
      ${design.hasNeedle ? nothing : fills(layout, design, origin, at)}
      <g class="pointer" part="pointer${design.hasNeedle ? ' needle' : at < origin ? ' negative' : ''}"
        ${styleProperties({ '--_place': shape.transformAt(at) })}>${pointer(layout, design)}</g>
    </g>
    ${
      target === null
        ? nothing
        : svg`<path class="target" part="target" d=${across(shape, fractionOf(target, design), -targetReach, targetReach)} />`
    }
  `;
}
