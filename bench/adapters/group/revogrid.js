import base from '../grid/revogrid.js';
import { groupText } from './_sums.js';

let source;
export default {
  notes: 'grouping.props. It has no aggregates, so the app sums in groupLabelTemplate, once for each group drawn. Groups are not sorted.',
  mount(host, options) {
    source = options.rows;
    base.mount(host, options);
  },
  group(props, sums) {
    const members = new Map([['', source]]), texts = new Map();
    const rowsOf = (path) => {
      const id = path.join();
      const field = props[path.length - 1], key = path.at(-1);
      if (!members.has(id)) members.set(id, rowsOf(path.slice(0, -1)).filter((row) => row[field] === key));
      return members.get(id);
    };
    document.querySelector('revo-grid').grouping = {
      props, expandedAll: true,
      groupLabelTemplate(h, { name, model }) {
        const path = model['__rvgr-value'];
        if (!texts.has(path)) texts.set(path, groupText(name, rowsOf(path.split(',')), sums));
        return texts.get(path);
      },
    };
  },
};
