// The grid of quadrille.js, with a markup template in every column.
import plain from './quadrille.js';
import './quadrille-templates.css';

const TEMPLATES = {
  id: '<div class="id">${text}</div>',
  name: '<b title="${item.name}">${text}</b>',
  country: '<a href="/countries/${value}">${text}</a>',
  category: '<span class="tag">${text}</span>',
  status: '<span class="status ${value}">${text}</span>',
  date: '<time>${text}</time>',
  qty: '${text} <small>pcs</small>',
  stock: `<span class="\${value < 20000 ? 'low' : ''}">\${text}</span>`,
  price: `<b class="\${value < 5000 ? 'loss' : 'gain'}">\${text}</b>`,
  score: '<span class="bar" style="width: ${value ?? 0}%"></span>',
  active: `<span class="\${value ? 'gain' : 'loss'}">\${value ? 'Yes' : 'No'}</span>`,
  note: `<i>\${text || 'none'}</i>`,
};

export default {
  ...plain,
  notes: 'As quadrille, with a cellTemplate in each of the 12 columns: links, badges, a bar, and classes by value.',
  mount: (host, setup) => plain.mount(host, setup, (field) => ({ cellTemplate: TEMPLATES[field] })),
};
