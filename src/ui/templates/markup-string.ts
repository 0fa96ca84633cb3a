import { HOLE } from '../../engine/expression/interpolation.js';
import { scanMarkup } from './scan-markup.js';

const POLICY_NAME = 'quadrille-templates';

interface Policy {
  /** A TrustedHTML, which TypeScript's DOM types know only as the string it stands in for. */
  createHTML(markup: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy };

let policy: Policy | undefined;

/** Made on first use, so a page with no string templates need not allow it. */
function trusted(markup: string): string {
  if (!policy) {
    policy = { createHTML: (text) => text };
    try {
      policy = trustedTypes.createPolicy(POLICY_NAME, policy);
    } catch {
      // The browser has no Trusted Types, or the page allows no such policy. Plain text may still do.
    }
  }
  return policy.createHTML(markup);
}

/** A bound name as the author wrote it. The parser lowers the case of names, so capitals travel as `^a`. */
export const restoreCase = (name: string): string =>
  name.replace(/\^([a-z])/g, (_, letter: string) => letter.toUpperCase());

function protectNames(markup: string): string {
  let result = '';
  let end = 0;
  for (const { name, index, isNested } of scanMarkup(markup)) {
    if (!name || isNested || !/^([.@].*|style)$/i.test(name)) continue;
    // A strict policy reports a style attribute as soon as it is parsed, even in an inert template.
    result += markup.slice(end, index) + (/^s/i.test(name) ? '.style' : name.replace(/[A-Z]/g, '^$&'));
    end = index + name.length;
  }
  return result + markup.slice(end);
}

/** Parses a string template into what the same markup in a `<template>` would be. No data is in it yet. */
export function parseMarkup(markup: string): DocumentFragment {
  // As character references, the signs in an expression mean nothing to the parser, which then gives them back.
  const escaped = markup.replace(HOLE, (hole) =>
    hole.endsWith('}') ? hole.replace(/[&<>"'\t\n ]/g, (sign) => `&#${sign.charCodeAt(0)};`) : hole,
  );
  const template = document.createElement('template');
  try {
    template.innerHTML = trusted(protectNames(escaped));
  } catch (cause) {
    const advice = `Add ${POLICY_NAME} to its trusted-types list, or use a <template> or a function.`;
    throw new Error(`The page's Content-Security-Policy does not allow string templates. ${advice}`, { cause });
  }
  return template.content;
}
