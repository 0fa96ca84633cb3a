import type { GridCore } from '../grid-core.js';
import { installCellControls } from './cell-controls.js';
import { GridTemplates } from './grid-templates.js';
import { templateStyles } from './templates.styles.js';

export function installTemplates<T>(core: GridCore<T>): void {
  core.model.hooks.templates = core.templates = new GridTemplates(core);
  core.model.extensions.add({ styles: templateStyles });
  installCellControls(core);
}
