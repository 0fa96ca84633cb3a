// The built entry points for the view, the grid, charts and gauges: run `npm run build` in the project first.
import '../../../dist/elements/chart/index.js';
import '../../../dist/elements/gauge/index.js';
import grids from '../grid/quadrille.js';

const partsOf = (element, name) => [...element.shadowRoot.querySelectorAll(`[part~=${name}]`)];
/** The values behind the marks that are drawn. */
const valuesOf = ({ core }) => {
  const [series] = core.scene ? core.plot.series : [];
  return [...(series?.y ?? [])];
};

let grid, categories, countries, months, gauge;
export default {
  notes: 'One CollectionView with a key. No tuning options.',
  mountGrid(host, options) {
    grids.mount(host, { ...options, rowHeight: 36, height: 400 });
    grid = host.lastElementChild;
  },
  mountCharts(host) {
    const add = (tag, properties) => {
      const element = Object.assign(document.createElement(tag), { itemsSource: grid.view, ...properties });
      element.style.cssText = 'width:300px;height:280px;float:left';
      return host.appendChild(element);
    };
    const chart = (properties) => add('qd-chart', { crossFilter: true, ...properties });
    categories = chart({ bindingX: 'category', binding: 'price', aggregate: 'sum' });
    countries = chart({ type: 'bar', bindingX: 'country', aggregate: 'count' });
    months = chart({ type: 'line', bindingX: 'date', groupX: 'month', binding: 'price', aggregate: 'sum' });
    gauge = add('qd-gauge', { type: 'radial', binding: 'score', aggregate: 'avg', format: 'n4' });
  },
  filter: (text) => grids.filter('name', text),
  locate(category) {
    const middles = partsOf(categories, 'column').map((column) => {
      const { left, top, width, height } = column.getBoundingClientRect();
      return [left + width / 2, top + height / 2];
    });
    return middles.find((middle) => categories.hitTest(...middle).name === category);
  },
  click([clientX, clientY]) {
    const target = categories.shadowRoot.elementFromPoint(clientX, clientY);
    for (const type of ['pointerdown', 'pointerup', 'click']) {
      target.dispatchEvent(
        new PointerEvent(type, { clientX, clientY, isPrimary: true, bubbles: true, composed: true }),
      );
    }
  },
  shown: () => ({
    ids: [0, 1, 2, 3, 4].map((row) => Number(grid.getCellElement(row, 0)?.textContent)),
    ...(gauge && {
      chosen: partsOf(categories, 'chosen').length,
      categories: valuesOf(categories),
      countries: valuesOf(countries),
      months: valuesOf(months),
      gauge: gauge.value,
    }),
  }),
};
