/** The encoding that the first bytes prove: by a byte-order mark, or by the zero in every other byte of UTF-16. */
export function markedEncoding(head: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (odd > head.length / 8 && odd > even * 8) return 'utf-16le';
  if (even > head.length / 8 && even > odd * 8) return 'utf-16be';
  return undefined;
}
