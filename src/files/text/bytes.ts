import { runSliced, type Task } from '../../engine/tasks/task.js';
import { checkFileSize } from '../limits.js';
import { refuseBinary } from './foreign-files.js';

/** Files are held in pieces that take about a millisecond to work through. */
export const CHUNK_SIZE = 65_536;

const HEAD_SIZE = 1024;
const BLOB_SLICE = 16 * CHUNK_SIZE;

export function* splitBytes(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_SIZE) yield bytes.subarray(start, start + CHUNK_SIZE);
}

/** The first bytes of a file, which tell what it is. */
export function headOf(chunks: readonly Uint8Array[]): Uint8Array {
  const head: number[] = [];
  for (const chunk of chunks) {
    head.push(...chunk.subarray(0, HEAD_SIZE - head.length));
    if (head.length === HEAD_SIZE) break;
  }
  return Uint8Array.from(head);
}

/** Unlike `blob.stream()`, which Chromium may fill with tens of megabytes in one task, it reads a slice at a time. */
export function streamBlob(blob: Blob): ReadableStream<Uint8Array> {
  let start = 0;
  return new ReadableStream({
    async pull(controller) {
      if (start >= blob.size) return controller.close();
      controller.enqueue(new Uint8Array(await blob.slice(start, (start += BLOB_SLICE)).arrayBuffer()));
    },
  });
}

/** Reads a stream to its end. One that is too long or is not text is given up as soon as that shows. */
export async function collectBytes(
  stream: ReadableStream<Uint8Array>,
  signal: AbortSignal | undefined,
  onBytes: (loaded: number) => void,
): Promise<Uint8Array[]> {
  const reader = stream.getReader();
  // Cancelling a stream that has failed rejects with the error that reading it already threw.
  const cancel = () => void reader.cancel().catch(() => {});
  signal?.addEventListener('abort', cancel);
  try {
    const chunks: Uint8Array[] = [];
    let loaded = 0;
    for (;;) {
      signal?.throwIfAborted();
      const { done, value } = await reader.read();
      signal?.throwIfAborted();
      if (done) return chunks;
      // A quick stream answers in microtasks, which would all count as one task.
      await runSliced(append(value, chunks), signal);
      if (loaded < HEAD_SIZE && loaded + value.length >= HEAD_SIZE) refuseBinary(headOf(chunks));
      loaded += value.length;
      checkFileSize(loaded);
      onBytes(loaded);
    }
  } finally {
    signal?.removeEventListener('abort', cancel);
    cancel();
  }
}

function* append(bytes: Uint8Array, chunks: Uint8Array[]): Task<void> {
  for (const chunk of splitBytes(bytes)) chunks.push(chunk);
  yield;
}
