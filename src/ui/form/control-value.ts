import { format, parse, type FormatSpec } from '../../engine/format/index.js';
import { isBlank, type DataType } from '../../engine/values/data-type.js';
import { dateKindOf } from '../../engine/values/date-kind.js';
import { keepDateKind, toWallClock } from '../../engine/values/keep-date-kind.js';

/** What is known of the field that a control is bound to. */
export interface BoundField {
  readonly type?: DataType;
  readonly format?: FormatSpec | null;
  readonly locale?: string;
  /** The zone that instants are shown and entered in. */
  readonly timeZone?: string;
  /** The value in the record. */
  readonly value: unknown;
  /** Another record's value, which tells what kind to store where this one is blank. */
  readonly sample?: unknown;
}

/** A value to store, or the text that could not be made into one. */
export type Entry = { readonly value: unknown; readonly unread?: undefined } | { readonly unread: string };

/** How much of a date's ISO text each kind of date control holds. */
const ISO_LENGTHS: Partial<Record<string, number>> = {
  month: 7,
  date: 10,
  'qd-input-date': 10,
  'qd-calendar': 10,
  'datetime-local': 23,
  'qd-input-date-time': 23,
};

/** Stands for a line break in a control of one line, which would drop it. */
const BREAK_MARK = '↵';
const LINE_BREAKS = /\r\n?|\n/g;

const kindOf = (control: Element): string => (control instanceof HTMLInputElement ? control.type : control.localName);
const isFreeText = (control: Element): boolean => /^(text|search|textarea|qd-input-text|output)$/.test(kindOf(control));
const isOneLine = (control: Element): boolean => /^(text|search|qd-input-text)$/.test(kindOf(control));
const isNative = (control: Element): boolean => !control.localName.includes('-');
const isSwitch = (control: Element): boolean =>
  isNative(control) ? kindOf(control) === 'checkbox' : 'checked' in control;
const isDate = (value: unknown): value is Date | string => !!dateKindOf(value);
const plainText = (value: unknown): string =>
  isBlank(value) ? '' : isDate(value) ? toWallClock(value) : String(value);
const ownValue = (control: Element): unknown => Reflect.get(control, 'value');

/** Makes any form control, ours or not, show a field's value. */
export function showValue(control: Element, field: BoundField): void {
  const { value, locale, timeZone } = field;
  const isAmong = (option: unknown): boolean => [value].flat().some((one) => plainText(one) === option);
  const isoLength = ISO_LENGTHS[kindOf(control)];
  if (kindOf(control) === 'radio') Reflect.set(control, 'checked', isAmong(ownValue(control)));
  else if (isSwitch(control))
    Reflect.set(control, 'checked', Array.isArray(value) ? isAmong(ownValue(control)) : !!value);
  else if (control instanceof HTMLSelectElement && control.multiple) {
    for (const option of control.options) option.selected = isAmong(option.value);
  } else if (isoLength)
    Reflect.set(control, 'value', isDate(value) ? toWallClock(value, timeZone).slice(0, isoLength) : plainText(value));
  else if (isFreeText(control)) {
    const isText = typeof value === 'string' && field.type !== 'date';
    const text = isText ? value : format(value, field.format, { locale, timeZone });
    Reflect.set(control, 'value', isOneLine(control) ? text.replace(LINE_BREAKS, BREAK_MARK) : text);
  } else if (isNative(control)) Reflect.set(control, 'value', plainText(value));
  else Reflect.set(control, 'value', typeof value === 'bigint' ? String(value) : (value ?? null));
}

/** Reads a form control, and gives its value the type and kind that the field has. */
export function readValue(control: Element, field: BoundField): Entry {
  const own = ownValue(control);
  const model = isBlank(field.value) ? field.sample : field.value;
  const first: unknown = Array.isArray(model) ? model[0] : undefined;
  const asMember = (text: unknown): unknown => (typeof first === 'number' ? Number(text) : text);
  if (isSwitch(control)) {
    const checked = !!Reflect.get(control, 'checked');
    if (!Array.isArray(model)) return { value: typeof model === 'number' ? Number(checked) : checked };
    const others = [field.value ?? []].flat().filter((member) => plainText(member) !== own);
    return { value: checked ? [...others, asMember(own)] : others };
  }
  if (control instanceof HTMLSelectElement && control.multiple) {
    return { value: [...control.selectedOptions].map((option) => asMember(option.value)) };
  }
  const validity: unknown = Reflect.get(control, 'validity');
  if (validity instanceof ValidityState && validity.badInput)
    return { unread: String(Reflect.get(control, 'text') ?? '') };
  const type = field.type ?? (/^(number|range)$/.test(kindOf(control)) ? 'number' : undefined);
  // Only typed text is in the user's language. Other controls give values as they are posted.
  const spelling = isFreeText(control) ? field : { locale: 'en-US' };
  let text = kindOf(control) === 'month' && own ? `${String(own)}-01` : own;
  const lineBreak = typeof field.value === 'string' && field.value.match(LINE_BREAKS)?.[0];
  if (lineBreak && isOneLine(control)) text = String(text).replaceAll(BREAK_MARK, lineBreak);
  return toFieldValue(text, { ...field, type, format: undefined, ...spelling });
}

/** Gives what was entered, as text or as a value, the type and kind that the field has. */
export function toFieldValue(entered: unknown, field: BoundField): Entry {
  const { type = 'string', value: before, sample, timeZone } = field;
  const model = isBlank(before) ? sample : before;
  if (typeof entered !== 'string' && !isDate(entered)) {
    const isWhole = typeof model === 'bigint' && typeof entered === 'number' && Number.isInteger(entered);
    return { value: isWhole ? BigInt(entered) : entered };
  }
  if (type === 'string' || typeof entered !== 'string') {
    if (entered === '' && isBlank(before)) return { value: before };
    return { value: typeof entered === 'string' ? entered : keepDateKind(entered, before, sample, timeZone) };
  }
  if (typeof model === 'bigint' && /^-?\d+$/.test(entered.trim())) return { value: BigInt(entered) };
  const value = parse(entered, type, { format: field.format, locale: field.locale });
  if (value === undefined) return { unread: entered };
  if (value === null) return { value: isBlank(before) ? before : null };
  return isDate(value) ? { value: keepDateKind(value, before, sample, timeZone) } : toFieldValue(value, field);
}
