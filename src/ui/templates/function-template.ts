import { ContentPart } from './content-part.js';
import type { Environment } from './environment.js';
import { createContentGuard } from './lit-content.js';
import type { Template } from './template.js';

/** Draws what a function returns: text, a Lit result, a node, or a list of those. */
export function functionTemplate<C>(draw: (context: C) => unknown, environment: Environment): Template<C> {
  const guard = createContentGuard(environment);
  return {
    mount(container, context) {
      const value = draw(context);
      const part = new ContentPart(container.appendChild(new Text()), environment.host, guard);
      part.set(value);
      return { update: (next) => part.set(draw(next)), dispose: () => part.dispose() };
    },
  };
}
