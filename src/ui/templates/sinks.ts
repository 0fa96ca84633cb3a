/** What a binding's value would become, beyond text, at an attribute or property. */
export type Sink = 'code' | 'url' | 'style' | undefined;

/** `.name` for a property, `?name` for a boolean attribute, `@name` for an event, else an attribute. */
export function sinkOf(tag: string, binding: string): Sink {
  const lower = binding.toLowerCase();
  const name = lower.replace(/^\./, '');
  if (isCodeElement(tag)) return 'code';
  if (/^[?@]/.test(name)) return undefined;
  if (/^(on(?!line$)[a-z]{3,}|\.?srcdoc|\.(inner|outer)html)$/.test(lower)) return 'code';
  if (name === 'style') return 'style';
  // A custom element may hand any such value on to a link of its own.
  if (tag.includes('-')) return /(href|src|url|uri|link|action|^to)$/.test(name) ? 'url' : undefined;
  // Setting a link's protocol turns the rest of its address into script.
  if (lower === '.protocol') return 'code';
  if (/^(set|animate)$/.test(tag) && /^(from|to|by|values)$/.test(name)) return 'url';
  return /^((\w+:)?href|src|(form)?action|data|poster|cite)$/.test(name) ? 'url' : undefined;
}

export const isCodeElement = (tag: string): boolean => tag === 'script' || tag === 'style';

/** Browsers skip leading control characters and spaces, and tabs and line breaks anywhere. */
export function isScriptUrl(binding: string, url: string): boolean {
  const urls = binding === 'values' ? url.split(';') : [url];
  return urls.some((each) => /^[\0-\x20\s]*javascript:/i.test(each.replace(/[\t\n\r]/g, '')));
}

/**
 * The value to bind where a URL goes, or undefined if it must be dropped. An object is turned into text once, so what is
 * checked is what is set; only a custom element's property gets the object itself.
 */
export function safeUrl(tag: string, binding: string, value: unknown): unknown {
  const keepsObject = tag.includes('-') && binding.startsWith('.');
  if (value == null || (keepsObject && typeof value === 'object' && !('toString' in value))) return value;
  const url = String(value);
  if (isScriptUrl(binding, url)) return undefined;
  return keepsObject ? value : url;
}

export const droppedUrl = (tag: string, binding: string): string =>
  `A javascript: URL was dropped from ${binding} on <${tag}>. To run code, bind @click.`;

export function refusedBinding(tag: string, binding?: string): string {
  if (!binding || isCodeElement(tag)) {
    return `A template cannot bind values in <${tag}>, where data would become code. Bind an attribute of another element.`;
  }
  const advice = /^on/i.test(binding)
    ? `Write @${binding.slice(2).toLowerCase()}.`
    : 'Bind text, or return html`…` from a function.';
  return `A template cannot bind ${binding} on <${tag}>, where data would become code. ${binding === '.protocol' ? 'Bind href.' : advice}`;
}
