import { isComplete, writeValue } from './cells.js';
import type { Cells, Mask } from './mask.js';
import { readRaw, readText } from './reading.js';

/** What an entry was made from. It outlives a mask that it does not fit, so that the next mask can start from it. */
interface Origin {
  readonly text?: string;
  readonly raw?: string;
}

/** What a masked field holds: characters in their places, or else text that does not fit, kept whole. */
export class Entry {
  readonly value: string;
  /** The keys that made it, while the user types straight through from an empty field. */
  keys?: string;

  private constructor(
    readonly mask: Mask | undefined,
    readonly cells: Cells | undefined,
    text: string,
    private readonly origin: Origin,
  ) {
    this.value = mask && cells ? writeValue(mask, cells) : text;
  }

  static ofCells(mask: Mask, cells: Cells): Entry {
    return new Entry(mask, cells, '', { raw: cells.join('') });
  }

  static ofText(mask: Mask | undefined, text: string, prompt?: string): Entry {
    return new Entry(mask, mask && readText(mask, text, prompt), text, { text });
  }

  static ofRaw(mask: Mask | undefined, raw: string): Entry {
    return new Entry(mask, mask && (readRaw(mask, raw) ?? readText(mask, raw)), raw, { raw });
  }

  get raw(): string {
    return this.cells?.join('') ?? (this.mask ? this.origin.raw : undefined) ?? this.value;
  }

  get isComplete(): boolean {
    return !!this.mask && !!this.cells && isComplete(this.mask, this.cells);
  }

  /** The same characters in another mask. */
  under(mask: Mask | undefined): Entry {
    if (mask === this.mask) return this;
    const { text, raw = this.cells?.join('') } = this.origin;
    const readings = mask && [
      text === undefined ? undefined : readText(mask, text),
      raw === undefined ? undefined : readRaw(mask, raw),
      readText(mask, this.value),
    ];
    const cells = readings?.find((each) => mask && each && isComplete(mask, each)) ?? readings?.find(Boolean);
    return new Entry(mask, cells, text ?? this.value, { text, raw });
  }
}
