const BY_EXTENSION: [RegExp, string][] = [
  [/\.(png|gif|webp|heic)$/, 'image/$1'],
  [/\.jpe?g$/, 'image/jpeg'],
  [/\.(pdf|json|xml)$/, 'application/$1'],
  [/\.(txt|md|csv)$/, 'text/plain'],
  [/\.mp3$/, 'audio/mpeg'],
  [/\.wav$/, 'audio/wav'],
  [/\.mp4$/, 'video/mp4'],
];

/** An attachment has only a name, and both protocols want its type. */
export function mediaTypeOf(filename: string): string {
  for (const [pattern, type] of BY_EXTENSION) {
    const extension = pattern.exec(filename.toLowerCase())?.[0];
    if (extension) return extension.replace(pattern, type);
  }
  return 'application/octet-stream';
}
