import { expect } from '@open-wc/testing';
import { effect, isReactive, reactive, toRaw } from '@vue/reactivity';
import { drawn, KINDS, world, WORLD } from './tree-data.js';

for (const key of ['id', undefined]) {
  describe(`a tree of reactive nested records, ${key ? 'with' : 'without'} a key`, () => {
    const outline = (list) =>
      list.map(({ name, children }) => (children?.length ? `${name}(${outline(children)})` : name)).join(' ');
    let roots, view, seen, france, spain, lyon;
    const expectBoth = (text) => expect([drawn(view), seen]).to.eql([text, text]);

    beforeEach(() => {
      roots = reactive(world());
      view = KINDS.nested({ key, trackChanges: true }, roots);
      effect(() => (seen = outline(roots)));
      [france, spain] = roots[0].children;
      lyon = france.children[1];
    });

    for (const [kind, given] of [
      ['proxies', (item) => item],
      ['raw objects', toRaw],
    ]) {
      it(`lets Vue see edits, moves and removals of ${kind}, and their undoing`, () => {
        view.setValue(lyon, 'name', 'Nice');
        view.moveItems([given(lyon)], { before: given(spain.children[0]) });
        expectBoth('Europe(France(Paris) Spain(Nice Madrid)) Asia(Japan(Tokyo))');
        view.remove(given(spain));
        expectBoth('Europe(France(Paris)) Asia(Japan(Tokyo))');
        while (view.undo());
        expectBoth(WORLD);
        while (view.redo());
        view.rejectChanges();
        expectBoth(WORLD);
      });

      it(`adds a first child under ${kind}, and leaves no list behind when that is cancelled`, () => {
        view.addNew({ id: 20, name: 'Part-Dieu' }, { parent: given(lyon) });
        expectBoth(WORLD.replace('Lyon', 'Lyon(Part-Dieu)'));
        view.cancelNew();
        expectBoth(WORLD);
        expect(lyon).not.to.have.property('children');
      });
    }

    it('keeps an edit open, tracks only that record, and stores no proxy in the data', () => {
      view.editItem(france);
      france.name = 'Gaul';
      view.commitEdit();
      view.moveItems([lyon], { parent: spain });
      expectBoth('Europe(Gaul(Paris) Spain(Madrid Lyon)) Asia(Japan(Tokyo))');
      expect(view.itemsEdited.map(({ name }) => name)).to.have.members(['Gaul', 'Lyon']);
      expect(toRaw(spain).children.some(isReactive)).to.equal(false);
      expect(() => structuredClone(toRaw(roots))).not.to.throw();
    });

    it('takes updates and changes from outside, and names a circle', () => {
      lyon.name = 'Nice';
      view.update([key ? { ...lyon } : toRaw(lyon)]);
      spain.children.push({ id: 20, name: 'Vigo' });
      view.update([spain]);
      expectBoth(WORLD.replace('Lyon', 'Nice').replace('Madrid', 'Madrid Vigo'));
      toRaw(spain).children.push(toRaw(roots[0]));
      view.refresh();
      expect(() => view.items).to.throw('circular');
    });

    it('refuses a leaf that stands in two places, also where another has its key', () => {
      roots.unshift({ id: lyon.id, name: 'Other' });
      spain.children.push(lyon);
      view.refresh();
      expect(() => view.items).to.throw(/holds "Lyon".* twice/);
      spain.children.pop();
      view.refresh();
      expectBoth(`Other ${WORLD}`);
    });
  });
}
