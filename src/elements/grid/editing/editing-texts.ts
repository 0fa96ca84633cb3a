import type { MessageValues } from '../../../ui/messages.js';
import type { editingTexts } from '../../../ui/texts/editing.js';

export type EditingTexts = (key: keyof typeof editingTexts, values?: MessageValues) => string;
