import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { readTable, type TableReadOptions } from '../../files/read-table.js';
import type { Table } from '../../files/table.js';
import { typeOfMedia } from './sources.js';

/** The data in a `<script>` child, which may come, go and change at any time. */
export class InlineData implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  #observer?: MutationObserver;

  constructor(host: ReactiveControllerHost & Element) {
    (this.#host = host).addController(this);
  }

  /** The first script that holds data. */
  get script(): HTMLScriptElement | undefined {
    return this.#scripts().find((script) => typeOfMedia(script.type) && /\S/.test(script.text));
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => {
      this.#observe();
      this.#host.requestUpdate();
    });
    this.#observe();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  #scripts(): HTMLScriptElement[] {
    return [...this.#host.querySelectorAll<HTMLScriptElement>(':scope > script')];
  }

  /** Not the host's whole subtree, where a grid changes its cells with every scroll. */
  #observe(): void {
    this.#observer?.disconnect();
    this.#observer?.observe(this.#host, { childList: true });
    for (const script of this.#scripts()) {
      this.#observer?.observe(script, {
        childList: true,
        characterData: true,
        subtree: true,
        attributeFilter: ['type'],
      });
    }
  }
}

export async function readScript(script: HTMLScriptElement, options: TableReadOptions): Promise<Table> {
  const page = script.ownerDocument;
  // The page's parser may be only halfway through the script.
  if (page.readyState === 'loading' && !script.nextSibling) {
    await new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }));
  }
  return readTable(outdent(script.text), { ...options, type: options.type ?? typeOfMedia(script.type) });
}

/** Takes off the indent that all lines share, and the line end after the opening tag. */
function outdent(source: string): string {
  const text = source.replace(/^[ \t]*\r?\n/, '');
  let indent = /^[ \t]*(?=\S)/m.exec(text)?.[0] ?? '';
  while (indent && new RegExp(`^(?!${indent})[ \\t]*\\S`, 'm').test(text)) indent = indent.slice(0, -1);
  return indent ? text.replace(new RegExp(`^${indent}`, 'gm'), '') : text;
}
