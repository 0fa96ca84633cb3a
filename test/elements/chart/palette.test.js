import { expect } from '@open-wc/testing';
import { draw, xy } from '../../support/chart-geometry.js';
import { parts } from '../../support/grid.js';

/** Machado, Oliveira and Fernandes (2009), at full severity, for linear sRGB. */
const VISIONS = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};

function convert(color, space) {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `color-mix(in ${space}, ${color}, ${color})`;
  const numbers = getComputedStyle(probe).color.match(/-?\d[\d.e-]*/g);
  probe.remove();
  return numbers.map(Number);
}

function seenAs(color, matrix) {
  const [r, g, b] = convert(color, 'srgb-linear');
  const seen = [0, 3, 6].map((i) => Math.max(0, Math.min(1, matrix[i] * r + matrix[i + 1] * g + matrix[i + 2] * b)));
  return convert(`color(srgb-linear ${seen.join(' ')})`, 'oklab');
}

describe('the palette of charts', () => {
  for (const scheme of ['light', 'dark']) {
    it(`keeps its eight colours apart for colour-blind readers, in ${scheme}`, async () => {
      const around = `style="color-scheme:${scheme}"`;
      const chart = await draw('type="pie" binding="y"', xy(Array(8).fill(1)), '', { around });
      const fills = parts(chart, 'slice').map((slice) => getComputedStyle(slice).fill);
      expect(fills).to.have.length(8);
      for (const [vision, matrix] of Object.entries(VISIONS)) {
        const seen = fills.map((fill) => seenAs(fill, matrix));
        const gaps = seen.flatMap((a, i) => seen.slice(0, i).map((b) => Math.hypot(...a.map((n, k) => n - b[k]))));
        expect(Math.min(...gaps), vision).to.be.above(0.1);
      }
    });
  }
});
