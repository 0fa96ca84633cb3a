import { everyControl, exercise, records } from '../../support/every-control.js';

const violations = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));
addEventListener('error', ({ message }) => violations.push(message));
addEventListener('unhandledrejection', ({ reason }) => violations.push(String(reason)));

await import('quadrille-ui');
const form = document.querySelector('form');
form.innerHTML = trustedTypes.createPolicy('test', { createHTML: (markup) => markup }).createHTML(everyControl);
const opened = [];
const parsed = [];
const findParsed = ({ localName, shadowRoot }) => shadowRoot?.querySelector('b, img') && parsed.push(localName);
const elements = await exercise(form, records(), (element) => {
  if (element.shadowRoot.querySelector(':popover-open')) opened.push(element.localName);
  findParsed(element);
});
[...elements, { localName: 'form', shadowRoot: form }].forEach(findParsed);

// One violation on purpose shows that the policy is in force, and comes after any other.
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective === 'style-src-elem') parent.postMessage({ opened, parsed, violations });
});
document.head.append(Object.assign(document.createElement('style'), { textContent: 'p {}' }));
