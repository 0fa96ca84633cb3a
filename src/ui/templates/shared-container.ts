/**
 * Templates that hand their container to no code. It may then hold one record's nodes after another's, which spares the
 * browser assigning all the slots anew, and an event for each.
 */
export const sharesContainer = new WeakSet<object>();

const unheard = new WeakSet<object>();
let watchful: object | undefined;

/** A listener cannot be found once it is added, so this prototype notes the adding. */
function createWatchful(): object {
  const base = HTMLDivElement.prototype;
  const prototype = {
    addEventListener(...listener: Parameters<EventTarget['addEventListener']>): void {
      unheard.delete(this);
      Reflect.apply(Reflect.get(base, 'addEventListener'), this, listener);
    },
  };
  for (const name in base) {
    if (!name.startsWith('on')) continue;
    Object.defineProperty(prototype, name, {
      get(this: object): unknown {
        return Reflect.get(base, name, this);
      },
      set(this: object, handler: unknown) {
        unheard.delete(this);
        Reflect.set(base, name, handler, this);
      },
    });
  }
  Object.setPrototypeOf(prototype, base);
  return prototype;
}

/** Begins to watch a new container, for `isUntouched`. */
export function watchContainer(container: HTMLElement): void {
  Object.setPrototypeOf(container, (watchful ??= createWatchful()));
  unheard.add(container);
}

/** Whether a container is as it was made: with its mark, slot and display, and no listener or property. */
export const isUntouched = (container: HTMLElement): boolean =>
  unheard.has(container) &&
  !Reflect.ownKeys(container).length &&
  container.getAttributeNames().length === 3 &&
  container.style.length === 1 &&
  container.style.display === 'contents';
