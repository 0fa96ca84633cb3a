import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { html } from 'lit';
import { Grid } from 'quadrille-ui/grid';
import { InheritedGrid } from '../../../../stories/custom-grids/inherited-grid.ts';
import '../../../../stories/custom-grids/star-rating.ts';
import '../../../../stories/custom-grids/wrapped-grid.ts';
import { click, headerTexts, mountGrid, part, people, press, record, scrollTo, textAt } from '../../../support/grid.js';
import { contentAt } from './content.js';

const rated = () => people(300).map((person) => ({ ...person, stars: 2 }));
const STYLE = 'width: 600px; height: 400px';

const SAMPLES = {
  inheritance: {
    columnTag: 'qd-grid-column',
    async mount() {
      const rate = (item, { target }) => element.view.setValue(item, 'stars', target.value);
      const stars = ({ item, value }) =>
        html`<star-rating .value=${value} @change=${(event) => rate(item, event)}></star-rating>`;
      const element = await fixture(html`
        <inherited-grid lang="en-US" style=${STYLE} editable .itemsSource=${rated()}>
          <qd-grid-column binding="name" header="Name"></qd-grid-column>
          <qd-grid-column binding="stars" header="Stars" width="140" .cellTemplate=${stars}></qd-grid-column>
        </inherited-grid>
      `);
      return { element, grid: element };
    },
  },
  aggregation: {
    columnTag: 'wrapped-column',
    async mount() {
      const element = await fixture(html`
        <wrapped-grid lang="en-US" style=${STYLE} editable .itemsSource=${rated()}>
          <wrapped-column binding="name" header="Name"></wrapped-column>
          <wrapped-column binding="stars" header="Stars" width="140" cell-element="star-rating"></wrapped-column>
        </wrapped-grid>
      `);
      return { element, grid: element.grid };
    },
  },
};

for (const [name, sample] of Object.entries(SAMPLES)) {
  describe(`a custom grid by ${name}`, () => {
    let element;
    let grid;
    const boxAt = (row) => (contentAt(grid, row, 0) ?? grid.getCellElement(row, 0)).querySelector('input');
    const starsAt = (row) => contentAt(grid, row, 2).firstElementChild;
    const checkedIds = () => element.checkedItems.map(({ id }) => id);
    const showsTicks = (...rows) =>
      waitUntil(() => [0, 1, 2, 3, 4].filter((row) => boxAt(row).checked).join() === rows.join(), `ticks in ${rows}`);

    async function set(properties) {
      Object.assign(element, properties);
      await element.updateComplete;
    }

    beforeEach(async () => ({ element, grid } = await sample.mount()));
    afterEach(() => resetMouse());

    it('has its own column first, and follows the user’s after it', async () => {
      expect(headerTexts(grid)).to.eql(['Pick', 'Name', 'Stars']);
      await expect(element).to.be.accessible();
      const added = Object.assign(document.createElement(sample.columnTag), { binding: 'id' });
      element.append(added);
      await waitUntil(() => headerTexts(grid).at(-1) === 'id');
      added.header = 'Number';
      element.querySelector(sample.columnTag).remove();
      await waitUntil(() => headerTexts(grid).join() === 'Pick,Stars,Number');
    });

    it('ticks any number of checkboxes, by mouse and by Space', async () => {
      const changes = record(element, 'checked-change');
      await click(boxAt(1));
      await click(boxAt(3));
      await press('Escape', 'ArrowDown', 'Space');
      await showsTicks(1, 3, 4);
      await click(boxAt(1));
      await showsTicks(3, 4);
      expect([checkedIds(), changes.length]).to.eql([[3, 4], 4]);
    });

    it('ticks one radio button, and keeps the last tick when the type changes', async () => {
      await click(boxAt(1));
      await click(boxAt(2));
      element.setAttribute('selection-type', 'radio');
      await showsTicks(2);
      expect(boxAt(0).type).to.equal('radio');
      await click(boxAt(4));
      await showsTicks(4);
      expect(checkedIds()).to.eql([4]);
    });

    it('keeps a tick with its record through scrolling and sorting', async () => {
      await click(boxAt(1));
      await scrollTo(grid, { top: 3200 });
      expect([100, 101, 102, 103].some((row) => boxAt(row).checked)).to.equal(false);
      grid.view.sortDescriptions = [{ binding: 'name' }];
      await grid.updateComplete;
      grid.scrollIntoView(0);
      await showsTicks(0);
      expect(textAt(grid, 0, 1)).to.equal('Ada 1');
    });

    it('writes what is typed, and what a custom cell says', async () => {
      await click(starsAt(1).shadowRoot.querySelectorAll('button')[3]);
      await click(grid.getCellElement(1, 1));
      await press('U', 'Enter');
      await waitUntil(() => textAt(grid, 1, 1) === 'U');
      expect(grid.getRow(1).item).to.include({ name: 'U', stars: 4 });
    });

    it('disables every other cell at once, and enables them again', async () => {
      await set({ editable: false });
      const states = () => [0, 1, 2].map((col) => grid.getCellElement(2, col).ariaDisabled);
      expect([...states(), starsAt(2).disabled]).to.eql([null, 'true', 'true', true]);
      await click(grid.getCellElement(2, 1));
      await press('x', 'Enter', 'Delete');
      await grid.paste('pasted');
      await click(boxAt(2));
      expect([textAt(grid, 2, 1), textAt(grid, 3, 1), checkedIds()]).to.eql(['Zoe 2', 'Eli 3', [2]]);
      await set({ editable: true });
      await waitUntil(() => !starsAt(2).disabled);
      expect(states()).to.eql([null, null, null]);
      expect(await grid.startEditing(2, 1)).to.equal(true);
    });

    it('lets the grid’s events out', async () => {
      const sorts = record(element, 'qd-sorted');
      await click(grid.getCellElement(-1, 1));
      await waitUntil(() => sorts.length === 1);
      expect(sorts[0].column.binding).to.equal('name');
    });
  });
}

describe('a subclass of the grid', () => {
  afterEach(() => resetMouse());

  it('keeps every attribute', async () => {
    const { element } = await SAMPLES.inheritance.mount();
    expect(InheritedGrid.observedAttributes).to.include.members(Grid.observedAttributes);
    for (const [name, { type, attribute = name.toLowerCase() }] of Grid.elementProperties) {
      if (type !== Boolean || !attribute) continue;
      element.toggleAttribute(attribute, true);
      expect(element[name], name).to.equal(true);
    }
    expect(await element.startEditing(0, 1)).to.equal(false);
  });

  it('keeps every style', async () => {
    const { element } = await SAMPLES.inheritance.mount();
    const plain = await mountGrid({ itemsSource: rated() });
    expect(InheritedGrid.elementStyles).to.include.members(Grid.elementStyles);
    const lookOf = (grid) => {
      grid.style.setProperty('--qd-border', 'rgb(1, 2, 3)');
      return [grid, part(grid, 'header-row'), grid.getCellElement(1, 1)].map((each) => {
        const { borderBottom, background, font, height, padding } = getComputedStyle(each);
        return [borderBottom, background, font, height, padding];
      });
    };
    expect(lookOf(element)).to.eql(lookOf(plain));
  });

  it('keeps every event, qd-format-item among them', async () => {
    const eventsOf = async (grid, col) => {
      const types = [];
      const dispatch = grid.dispatchEvent.bind(grid);
      grid.dispatchEvent = (event) => (types.push(event.type), dispatch(event));
      grid.addEventListener('qd-format-item', () => {});
      await click(grid.getCellElement(1, col));
      await press('U', 'Enter');
      await grid.paste('V');
      grid.resizeColumn(col, 150);
      grid.moveColumn(col, col + 1);
      await click(grid.getCellElement(-1, col));
      await waitUntil(() => types.includes('qd-sorted') && types.includes('qd-state-change'));
      grid.remove();
      return new Set(types);
    };
    const plain = await eventsOf(await mountGrid({ itemsSource: rated() }), 1);
    const inherited = await eventsOf((await SAMPLES.inheritance.mount()).grid, 1);
    expect([...inherited]).to.have.members([...plain]);
    expect([...inherited]).to.include.members(['qd-format-item', 'qd-cell-edit-ended', 'qd-pasted', 'qd-column-moved']);
  });
});
