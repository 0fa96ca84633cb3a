const EXCERPT = 80;

/** An expression that cannot be read. `position` counts from 0; the message counts from 1, as editors do. */
export class ExpressionSyntaxError extends SyntaxError {
  constructor(
    source: string,
    readonly position: number,
    problem: string,
  ) {
    const start = Math.max(0, Math.min(position - EXCERPT / 2, source.length - EXCERPT));
    const excerpt = `${start ? '…' : ''}${source.slice(start, start + EXCERPT)}${start + EXCERPT < source.length ? '…' : ''}`;
    super(`In \${${excerpt}}, at character ${position + 1}: ${problem}`);
  }
}
