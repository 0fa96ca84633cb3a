import type { MessageValues } from '../../../ui/messages.js';
import type { outlineTexts } from '../../../ui/texts/outline.js';

export type OutlineText = (key: keyof typeof outlineTexts, values?: MessageValues) => string;
