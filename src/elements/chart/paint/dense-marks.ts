import type { Emphasis, Frame, Scene } from '../../../engine/scene/scene.js';
import { runSliced } from '../../../engine/tasks/task.js';
import { colorsIn, paintCanvas } from './canvas-painter.js';
import { probeColors } from './color-probes.js';

/** The canvas of a chart. It is loaded when a chart first needs one. */
export class DenseMarks {
  readonly canvas = document.createElement('canvas');
  readonly #probes = document.createElement('div');
  #painting?: AbortController;
  #painted?: Promise<void>;

  constructor(after: Element, recolored: () => void) {
    this.#probes.className = 'probes';
    this.#probes.addEventListener('transitionend', recolored);
    after.after(this.canvas, this.#probes);
  }

  async paint(scene: Scene, frame: Frame, emphasis?: Emphasis): Promise<void> {
    this.#painting?.abort();
    const { signal } = (this.#painting = new AbortController());
    const resolve = probeColors(this.#probes, colorsIn(scene.marks));
    // A painting that was cut short must let go of the canvas first.
    await this.#painted;
    await (this.#painted = runSliced(paintCanvas(this.canvas, scene, frame, resolve, emphasis), signal).catch(
      (error) => {
        if (!signal.aborted) throw error;
      },
    ));
  }

  remove(): void {
    this.#painting?.abort();
    this.canvas.remove();
    this.#probes.remove();
  }
}
