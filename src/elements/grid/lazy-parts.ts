import { afterPaint } from '../../ui/after-paint.js';
import type { DragTracker } from '../../ui/drag.js';
import type { GridCore } from './grid-core.js';
import { hasCellTemplate, TemplateWatch } from './templates/template-watch.js';

type Install = <T>(core: GridCore<T>, drags: DragTracker) => void;

/** Code that changes what cells show. Once one grid has loaded it, the next need not wait. */
const installers = new Map<string, Install>();

const OUTLINE = 'groups and trees';
const loadOutline = async (): Promise<Install> => (await import('./outline/install.js')).installOutline;

/** Loads the code for editing and for templates once a grid needs it, so that a plain one does not pay for it. */
export class LazyParts<T> {
  /** Resolves when all that was asked for is in place, or has failed. */
  loaded: Promise<unknown> = Promise.resolve();
  readonly #core: GridCore<T>;
  readonly #drags: DragTracker;
  readonly #templates: TemplateWatch<T>;
  #awaited = 0;
  readonly #asked = new Set<string>();

  constructor(core: GridCore<T>, drags: DragTracker) {
    this.#core = core;
    this.#drags = drags;
    this.#templates = new TemplateWatch(core.model);
  }

  /** Asks for what the next drawing needs. */
  loadPainters(formatsItems: boolean): void {
    const { hooks } = this.#core.model;
    if (!this.#asked.has('templates') && this.#templates.findsAny) {
      hooks.isAwaited = ({ options }) => hasCellTemplate(options);
      const load = async (): Promise<Install> => (await import('./templates/install.js')).installTemplates;
      this.#loadPainter('templates', load, () => (hooks.isAwaited = undefined));
    }
    // Where records take several lines, groups lay out cells instead of making bands.
    const hasBands = !hooks.lines && this.#core.model.columns.all.some(({ groups }) => groups.length);
    if (hasBands && !this.#asked.has('column groups')) {
      this.#loadPainter('column groups', async () => (await import('./column-group/install.js')).installColumnGroups);
    }
    const { view, snapshot } = this.#core.model;
    const hasOutline = view.groupDescriptions.length || snapshot.groups.length || view.childItemsPath || view.parentKey;
    if ((hasOutline || this.#core.wantsOutline) && !this.#asked.has(OUTLINE)) {
      this.#loadPainter(OUTLINE, loadOutline);
    }
    this.#templates.follow();
    hooks.formatsItems = formatsItems;
    if (formatsItems && !this.#asked.has('qd-format-item')) {
      this.#loadPainter(
        'qd-format-item',
        async () => (await import('./templates/install-formatter.js')).installFormatter,
      );
    }
  }

  /** Fetches the code for groups while the view makes them, so that their records are not first drawn without them. */
  loadAhead(): void {
    if (installers.has(OUTLINE) || !this.#core.host.element.view.groupDescriptions.length) return;
    loadOutline().then(
      (install) => installers.set(OUTLINE, install),
      // The drawing that needs it asks again, and reports a failure.
      () => undefined,
    );
  }

  release(): void {
    this.#templates.stop();
  }

  loadWanted(): void {
    const core = this.#core;
    const { host, model } = core;
    if (host.element.readonly !== true || host.element.itemValidator || model.view.getError) {
      this.#load('editing', async () => {
        core.earlyKeys = [];
        try {
          // Code that is at hand already would otherwise hold up the first rows.
          await afterPaint();
          (await import('./editing/install.js')).installEditing(core, this.#drags);
        } finally {
          core.earlyKeys = undefined;
        }
      });
    }
  }

  /** A grid that has drawn nothing yet stays unseen meanwhile, or its cells and widths would flash and jump. */
  #loadPainter(name: string, load: () => Promise<Install>, settled?: () => void): void {
    const { surface, model } = this.#core;
    const { style } = surface.viewport;
    const known = installers.get(name);
    if (!surface.body.views.length) style.opacity = '0';
    this.#awaited++;
    this.#load(name, async () => {
      try {
        const install = known ?? (await load());
        installers.set(name, install);
        install(this.#core, this.#drags);
      } finally {
        settled?.();
        if (!--this.#awaited) style.opacity = '';
        model.invalidate();
      }
    });
  }

  #load(name: string, install: () => Promise<void>): void {
    if (this.#asked.has(name)) return;
    this.#asked.add(name);
    const { host } = this.#core;
    const loading = install().catch((cause: unknown) => {
      host.notify(new Error(`The grid's code for ${name} could not be loaded. Reload the page.`, { cause }));
    });
    this.loaded = Promise.all([this.loaded, loading]);
  }
}
