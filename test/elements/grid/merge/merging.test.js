import { expect, waitUntil } from '@open-wc/testing';
import fc from 'fast-check';
import { bodyBox, boxAt, frames, parts, range, record, rest, scrollTo, warningsDuring } from '../../../support/grid.js';
import { drawnMerges, mountMerged, table } from '../../../support/merge.js';

const SALES = () => table('a p 1', 'a p 2', 'a q 3', 'b q 4', 'b . 5', 'c . 6');
const faceIn = (grid) => parts(grid, 'merged').find((cell) => cell.offsetHeight > 40);

describe('<qd-grid-merge>', () => {
  it('merges equal cells down every column, but no blanks, and tells screen readers', async () => {
    const [grid, merge] = await mountMerged(SALES());
    expect(drawnMerges(grid)).to.eql(['a 0,0 3×1', 'p 0,1 2×1', 'q 2,1 2×1', 'b 3,0 2×1']);
    const told = (row) => [grid.getCellElement(row, 0).ariaRowSpan, grid.getCellElement(row, 0).ariaHidden];
    expect([0, 1, 2, 5].map(told)).to.eql([
      ['3', null],
      [null, 'true'],
      [null, 'true'],
      [null, null],
    ]);
    expect([merge.getMergedRange(1, 'x'), merge.getMergedRange(4, 'y')]).to.eql([range(0, 0, 2, 0), null]);
    await expect(grid).to.be.accessible();
  });

  it('keeps to named columns, and within the column before', async () => {
    const [grid, merge] = await mountMerged(SALES(), 'columns="y"');
    expect(drawnMerges(grid)).to.eql(['p 0,1 2×1', 'q 2,1 2×1']);
    Object.assign(merge, { columns: ['x', 'y'], nested: true });
    await grid.updateComplete;
    expect(drawnMerges(grid)).to.eql(['a 0,0 3×1', 'p 0,1 2×1', 'b 3,0 2×1']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`merges across, or both ways into rectangles (${dir})`, async () => {
      const [grid, merge] = await mountMerged(table('a a b', 'a a b', 'a c c'), 'direction="across"', { dir });
      expect(drawnMerges(grid)).to.eql(['a 0,0 1×2', 'a 1,0 1×2', 'c 2,1 1×2']);
      merge.direction = 'both';
      await grid.updateComplete;
      expect(drawnMerges(grid)).to.eql(['a 0,0 2×2', 'b 0,2 2×1', 'c 2,1 1×2']);
      expect(grid.getCellElement(0, 1)).to.include({ ariaRowSpan: '2', ariaColSpan: '2' });
      await expect(grid).to.be.accessible();
    });
  }

  it('gives every cell of a merge the same range, of equal cells only', async () => {
    const [grid, merge] = await mountMerged(table('a a a a'), '', { readonly: true });
    const line = fc
      .array(fc.constantFrom('a', 'a', 'b', '.'), { minLength: 4, maxLength: 4 })
      .map((cells) => cells.join(' '));
    const agrees = (lines, direction, nested) => {
      Object.assign(merge, { direction, nested });
      grid.itemsSource = table(...lines);
      for (let cell = 0; cell < lines.length * 4; cell++) {
        const around = merge.getMergedRange(cell >> 2, cell % 4);
        for (let row = around?.row; row <= around?.row2; row++) {
          for (let col = around.col; col <= around.col2; col++) {
            expect(merge.getMergedRange(row, col)).to.eql(around);
            expect(grid.getCellData(row, col))
              .to.equal(grid.getCellData(cell >> 2, cell % 4))
              .and.not.equal('');
          }
        }
      }
    };
    const lines = fc.array(line, { minLength: 1, maxLength: 5 });
    fc.assert(fc.property(lines, fc.constantFrom('down', 'across', 'both'), fc.boolean(), agrees), {
      seed: 5,
      numRuns: 60,
    });
  });

  it('goes by the text shown, or by a function', async () => {
    const columns = [{ binding: 'x', format: 'n0', width: 120 }];
    const [grid, merge] = await mountMerged([{ x: 1.1 }, { x: 1.2 }, { x: 3 }, { x: 4 }], '', { columns });
    expect(drawnMerges(grid)).to.eql(['1 0,0 2×1']);
    merge.equals = (a, b) => a.value > 2 && b.value > 2;
    await grid.updateComplete;
    expect(drawnMerges(grid)).to.eql(['3 2,0 2×1']);
    grid.select(3, 0);
    await grid.updateComplete;
    expect(drawnMerges(grid)).to.eql(['3 2,0 2×1']);
  });

  it('stops at the frozen and pinned edges', async () => {
    const [grid] = await mountMerged(table('a a a a', 'a a a a', 'a a a a', 'a a a a'), 'direction="both"', {
      frozenRows: 2,
      frozenColumns: 1,
    });
    grid.pinColumn('u', 'end');
    await grid.updateComplete;
    expect(drawnMerges(grid)).to.eql(['a 0,0 2×1', 'a 0,1 2×2', 'a 0,3 2×1', 'a 2,0 2×1', 'a 2,1 2×2', 'a 2,3 2×1']);
  });

  it('follows sorts, filters and edits, and leaves nothing behind when it goes', async () => {
    const [grid, merge] = await mountMerged(table('a 1', 'b 2', 'a 3', 'b 4'));
    const after = async (change) => {
      change();
      await grid.updateComplete;
      return drawnMerges(grid);
    };
    const { view } = grid;
    expect(await after(() => (view.sortDescriptions = [{ binding: 'x' }]))).to.eql(['a 0,0 2×1', 'b 2,0 2×1']);
    expect(await after(() => (view.filter = ({ y }) => y !== '1'))).to.eql(['b 1,0 2×1']);
    expect(await after(() => view.setValue(view.items[0], 'x', 'b'))).to.eql(['b 0,0 3×1']);
    merge.remove();
    await waitUntil(() => !drawnMerges(grid).length);
    expect([0, 1, 2].map((row) => [boxAt(grid, row, 0).height, grid.getCellElement(row, 0).ariaHidden])).to.eql(
      Array(3).fill([31, null]),
    );
  });

  it('merges equal column headers when asked', async () => {
    const columns = ['Name', 'Name', 'Age'].map((header, at) => ({ header, binding: 'xyz'[at], width: 120 }));
    const [grid] = await mountMerged(table('a b c'), 'headers', { columns });
    expect(drawnMerges(grid)).to.eql(['Name -1,0 1×2']);
  });

  it('shows the page’s own ranges with the text of their first cell, also once that has scrolled away', async () => {
    const [grid, merge] = await mountMerged(
      Array.from({ length: 200 }, (_, at) => ({ x: `x${at}`, y: `y${at}`, z: at })),
      'direction="none"',
    );
    merge.ranges = (row, col) => row.index >= 1 && row.index <= 150 && col.index < 2 && range(1, 0, 150, 1);
    await grid.updateComplete;
    expect(faceIn(grid)).to.include({ textContent: 'x1', ariaRowSpan: '150', offsetWidth: 240 });
    await scrollTo(grid, { top: 3000 });
    expect(faceIn(grid).textContent).to.equal('x1');
  });

  it('draws a template once, and a tick too', async () => {
    const columns = [
      {
        binding: 'x',
        width: 120,
        cellTemplate: ({ text }) => Object.assign(document.createElement('button'), { textContent: text }),
      },
      { binding: 'y', width: 120 },
    ];
    const [grid] = await mountMerged(
      [1, 2, 3].map(() => ({ x: 'Go', y: true })),
      '',
      { columns },
    );
    const shown = [...grid.querySelectorAll('button')].filter((button) =>
      button.checkVisibility({ visibilityProperty: true }),
    );
    expect(shown).to.have.length(1);
    expect(grid.getCellElement(0, 1).part.contains('tick')).to.equal(true);
    await expect(grid).to.be.accessible();
  });

  it('names a mistake, and goes on drawing', async () => {
    let grid, merge;
    const warnings = await warningsDuring(
      async () => ([grid, merge] = await mountMerged(SALES(), 'direction="up" columns="x, nope"')),
    );
    expect(warnings.join('\n'))
      .to.contain('direction="up" is not one of')
      .and.contain('"nope" is no column of the grid, which has: x, y, z');
    const errors = record(grid, 'qd-error');
    merge.ranges = (row, col) => col.name === 'z' && range(9, 9);
    await grid.updateComplete;
    expect(errors.map(({ message }) => message).join()).to.contain('wrong range in column "z"');
    expect(drawnMerges(grid)).to.eql(['a 0,0 3×1', 'b 3,0 2×1']);
  });

  it('keeps the text of a million equal cells in sight, and counts them a slice at a time', async () => {
    let reads = 0;
    let mostInOneTask = 0;
    const shared = {
      get x() {
        if (!reads++) queueMicrotask(() => (reads = 0));
        mostInOneTask = Math.max(mostInOneTask, reads);
        return 'same';
      },
    };
    const [grid, merge] = await mountMerged(
      Array.from({ length: 1_000_000 }, () => ({ x: 'same' })),
      'direction="none"',
      { readonly: true },
    );
    merge.equals = () => shared.x;
    merge.direction = 'down';
    await waitUntil(() => faceIn(grid)?.ariaRowSpan === '1000000', 'The run is followed to its end', {
      timeout: 20_000,
    });
    expect(mostInOneTask).to.be.below(500_000);
    for (const top of [500, 4_000_000, 1e9]) {
      await scrollTo(grid, { top });
      await (top === 500 ? frames() : rest(grid));
      const face = faceIn(grid);
      expect(face.querySelector('[part=merge-label]').getBoundingClientRect().top).to.be.closeTo(bodyBox(grid).top, 1);
      expect(face.getBoundingClientRect().bottom).to.be.at.least(bodyBox(grid).bottom - 2);
      expect(Number(face.parentElement.ariaRowIndex) - 2 + Number(face.ariaRowSpan)).to.equal(1_000_000);
    }
  }).timeout(30_000);
});
