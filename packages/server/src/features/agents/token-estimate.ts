const BYTES_PER_TOKEN = 4;
/** Providers count a picture or a page by its size on screen, which its bytes do not tell. */
const TOKENS_PER_FILE = 1000;

export function tokensInBytes(bytes: number): number {
  return Math.ceil(bytes / BYTES_PER_TOKEN);
}

/** A rough count of the tokens in a request, for a call whose model never gave one. */
export function estimateTokens(request: unknown): number {
  let files = 0;
  const json = JSON.stringify(request, (_, value: unknown) => {
    const { type } = Object(value) as { type?: unknown };
    if (type !== 'file' && type !== 'image') return value;
    files += 1;
    return undefined;
  });
  return tokensInBytes(Buffer.byteLength(json)) + files * TOKENS_PER_FILE;
}
