/** One of each element of the input and tree families, in a form, with text that looks like markup. */
export const everyControl = `
  <qd-input-text name="text" label="Text" value="<b>a</b>" clearable></qd-input-text>
  <qd-input-number name="number" label="Number" format="c2 EUR" step="0.01" value="1234.5"></qd-input-number>
  <qd-input-mask name="mask" label="Mask" mask="000-00" value="123-45"></qd-input-mask>
  <qd-calendar name="calendar" label="Calendar" value="2025-03-15"><template slot="day"><i>\${text}</i></template></qd-calendar>
  <qd-input-date name="date" label="Date" value="2025-03-15"></qd-input-date>
  <qd-input-time name="time" label="Time" value="14:30"></qd-input-time>
  <qd-input-date-time name="moment" label="Moment" value="2025-03-15T14:30"></qd-input-date-time>
  <qd-input-date-range name="range" label="Range" value="2025-03-01/2025-03-15" presets></qd-input-date-range>
  <qd-input-color name="color" label="Colour" value="teal" alpha></qd-input-color>
  <qd-list-box name="list" label="List"><template slot="item"><i>\${text}</i></template></qd-list-box>
  <qd-combo-box name="combo" label="Combo" editable></qd-combo-box>
  <qd-multi-select name="multi" label="Multi"></qd-multi-select>
  <qd-menu name="menu" label="Menu"></qd-menu>
  <qd-menu label="Commands"><qd-menu-item>More<qd-menu-item>Deep</qd-menu-item></qd-menu-item></qd-menu>
  <qd-tree-view name="tree" label="Tree" checkboxes expand-level="2"></qd-tree-view>
  <qd-form navigation></qd-form>
  <button type="button" id="anchor">Anchor</button>
  <qd-popup anchor="anchor" arrow>Popup</qd-popup>
  <qd-tooltip for="anchor" text="<b>Tip</b>"></qd-tooltip>`;

export const TAKE_DATA = 'qd-list-box, qd-combo-box, qd-multi-select, qd-menu[name], qd-tree-view, qd-form';

export const records = () => [{ name: '<img src=x>', children: [{ name: '<b>b</b>' }] }, { name: 'plain' }];

/** Gives the controls under `root` their data, and opens and closes each that can be. */
export async function exercise(root, source, whileOpen) {
  const elements = [...root.querySelectorAll('*')].filter((element) => element.localName.startsWith('qd-'));
  for (const element of root.querySelectorAll(TAKE_DATA)) element.itemsSource = source;
  await Promise.all(elements.map((element) => element.updateComplete));
  for (const element of elements.filter((candidate) => 'open' in candidate && candidate.localName !== 'qd-menu-item')) {
    element.open = true;
    await element.updateComplete;
    await whileOpen?.(element);
    element.open = false;
  }
  return elements;
}
