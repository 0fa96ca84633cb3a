// The built entry point for charts: run `npm run build` in the project first.
import '../../../dist/elements/chart/index.js';

let chart;
export default {
  input: 'objects',
  notes: 'itemsSource is the array of objects, with zoom="x" on the line. No tuning options.',
  mount(host, { type, data, width, height, x, y, color }) {
    const line = type === 'line';
    chart = Object.assign(document.createElement('qd-chart'), {
      type,
      bindingX: 'x',
      zoom: line ? 'x' : 'none',
      itemsSource: data,
      series: [{ binding: 'y', color }],
      axes: [
        { position: 'left', min: y[0], max: y[1] },
        ...(line ? [] : [{ position: 'bottom', min: x[0], max: x[1] }]),
      ],
    });
    chart.style.cssText = `width:${width}px;height:${height}px`;
    host.append(chart);
  },
  zoom: (min, max) => chart.zoomTo({ x: [min, max] }),
  destroy: () => chart.remove(),
};
