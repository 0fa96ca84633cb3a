import type { View } from '../../../engine/data/view.js';
import { format } from '../../../engine/format/index.js';
import { dateKindOf } from '../../../engine/values/date-kind.js';
import { toWallClock } from '../../../engine/values/keep-date-kind.js';
import { setAttribute } from '../../../ui/dom.js';
import { sampleValues } from '../../../ui/form/sample-value.js';

/** A field for the form to make. All but `binding` is otherwise found from the data. */
export interface FormField {
  readonly binding: string;
  readonly label?: string;
  readonly hint?: string;
  readonly format?: string;
  readonly readonly?: boolean;
  readonly required?: boolean;
}

export interface MadeField extends FormField {
  readonly control: 'text' | 'number' | 'checkbox' | 'date' | 'date-time';
}

/** How many levels of nested objects become fields of their own. */
const MAX_DEPTH = 3;

const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

const hasTime = (value: unknown): boolean =>
  dateKindOf(value) !== undefined &&
  (typeof value === 'string'
    ? dateKindOf(value) !== 'calendar'
    : value instanceof Date && !toWallClock(value).endsWith('T00:00'));

function describe<T>(view: View<T>, field: FormField, depth: number): MadeField[] {
  const { binding } = field;
  const known = view.getField(binding);
  const samples = sampleValues(view, binding);
  if (samples.length && samples.every(isPlainObject) && depth < MAX_DEPTH) {
    const names = new Set(samples.flatMap((sample) => Object.keys(sample)));
    return [...names].flatMap((name) =>
      describe(view, { readonly: field.readonly, binding: `${binding}.${name}` }, depth + 1),
    );
  }
  const controls = {
    string: 'text',
    // A number field holds doubles only.
    number: samples.some((sample) => typeof sample === 'bigint') ? 'text' : 'number',
    boolean: 'checkbox',
    date: samples.some(hasTime) ? 'date-time' : 'date',
  } as const;
  // A list or an object can be shown as text, but not typed.
  const isOpaque = !known?.type && samples.some((sample) => typeof sample === 'object');
  return [
    {
      ...field,
      label: field.label ?? known?.header ?? binding,
      format: field.format ?? known?.format,
      readonly: field.readonly || isOpaque,
      control: controls[known?.type ?? 'string'],
    },
  ];
}

/** The fields to make: those asked for, or else all that the data has. */
export function describeFields<T>(
  view: View<T>,
  asked: readonly (string | FormField)[] | null | undefined,
  warn: (message: string) => void,
): MadeField[] {
  const fields = asked ?? view.snapshot.fields.map(({ binding }) => binding);
  return fields
    .flatMap((field) => describe(view, typeof field === 'string' ? { binding: field } : field, 0))
    .map((field) => {
      try {
        format(null, field.format);
        return field;
      } catch (error) {
        warn(`Field "${field.binding}": ${error instanceof Error ? error.message : String(error)}`);
        return { ...field, format: undefined };
      }
    });
}

function createField({ control, binding, label, hint, format, readonly, required }: MadeField): HTMLElement {
  const isCheckbox = control === 'checkbox';
  const element = document.createElement(isCheckbox ? 'input' : `qd-input-${control}`);
  const attributes = isCheckbox ? { type: 'checkbox' } : { label, hint, format };
  for (const [name, value] of Object.entries({ name: binding, ...attributes })) setAttribute(element, name, value);
  element.toggleAttribute('required', !!required);
  element.toggleAttribute(isCheckbox ? 'disabled' : 'readonly', !!readonly);
  if (!isCheckbox) return element;
  const wrapper = document.createElement('label');
  wrapper.append(element, label ?? binding);
  return wrapper;
}

export const isMade = (control: Element): boolean => !!control.closest('[slot=made-field]');

/** The controls that a form has made. They are its children, so that the page's styles and a `<form>` reach them. */
export class MadeFields {
  readonly #host: HTMLElement;
  #made = new Map<string, HTMLElement>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** A field that is the same as before keeps its control, and with it the focus and what is being typed. */
  show(fields: readonly MadeField[]): void {
    const before = this.#made;
    this.#made = new Map();
    for (const field of fields) {
      const id = JSON.stringify(field);
      const element = before.get(id) ?? createField(field);
      element.slot = 'made-field';
      this.#made.set(id, element);
    }
    const wanted = [...this.#made.values()];
    // A copy of a form comes with copies of its controls.
    const present = [...this.#host.querySelectorAll<HTMLElement>(':scope > [slot=made-field]')];
    for (const element of present) if (!wanted.includes(element)) element.remove();
    const kept = present.filter((element) => wanted.includes(element));
    for (const element of wanted) {
      if (element === kept[0]) kept.shift();
      else this.#host.insertBefore(element, kept[0] ?? null);
      if (kept.includes(element)) kept.splice(kept.indexOf(element), 1);
    }
  }
}
