import { selfAndAncestors } from './ancestors.js';

/** The language from the nearest `lang` attribute. Undefined means the browser's, as it does for a tag that is refused. */
export function languageOf(start: Element, refused?: (lang: string) => void): string | undefined {
  const lang = [...selfAndAncestors(start)].find((element) => element.hasAttribute('lang'))?.getAttribute('lang');
  if (!lang) return undefined;
  try {
    return Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0];
  } catch {
    refused?.(lang);
    return undefined;
  }
}
