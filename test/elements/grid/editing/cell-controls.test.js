import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { doubleClick, mountGrid, people } from '../../../support/grid.js';

describe('a double click in an editable cell', () => {
  afterEach(() => resetMouse());

  const cases = [
    ['<b class="aim">${text}</b>', true],
    ['<button class="aim">Go</button>', false],
    ['<span class="aim" role="switch" aria-checked="false">On</span>', false],
    ['<details><summary class="aim">More</summary></details>', false],
  ];
  for (const [cellTemplate, edits] of cases) {
    it(`${edits ? 'opens the editor on' : 'is left to'} ${cellTemplate}`, async () => {
      const grid = await mountGrid({
        itemsSource: people(1),
        columns: [{ binding: 'name', width: 200, cellTemplate }],
      });
      await doubleClick(grid.querySelector('.aim'));
      await grid.updateComplete;
      expect(!!grid.activeEditor).to.equal(edits);
    });
  }
});
