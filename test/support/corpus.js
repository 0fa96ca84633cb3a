/** The bytes of a corpus file. Where the corpus is absent, the calling test is skipped and says so. */
export async function corpusBytes(test, path) {
  const response = await fetch(`/corpus/${path}`);
  if (response.status !== 200) {
    console.warn(`Skipped: ../shared/corpus/${path} is absent.`);
    test.skip();
  }
  return new Uint8Array(await response.arrayBuffer());
}

export async function corpusText(test, path) {
  return new TextDecoder().decode(await corpusBytes(test, path));
}
