export const HEADER = 44;

/** A 16-bit mono WAV file. `sampleAt` takes seconds. */
export function wav(milliseconds, sampleAt = (_) => 0, sampleRate = 8000) {
  const length = (milliseconds * sampleRate) / 1000;
  const file = Buffer.alloc(HEADER + length * 2);
  file.write('RIFF....WAVEfmt ');
  file.write('data', 36);
  const words = {
    4: 36 + length * 2,
    16: 16,
    20: 0x1_0001,
    24: sampleRate,
    28: sampleRate * 2,
    32: 0x10_0002,
    40: length * 2,
  };
  for (const [offset, word] of Object.entries(words)) file.writeUInt32LE(word, Number(offset));
  for (let index = 0; index < length; index++) {
    file.writeInt16LE(Math.round(sampleAt(index / sampleRate) * 32_767), HEADER + index * 2);
  }
  return file;
}

/** A request handler that sends ranges of `file`, as a static host does, through `send`. */
export function withRanges(
  file,
  send = (response, start, end) => response.end(file.subarray(start, end)),
) {
  return ({ headers }, response) => {
    const [ranged, first = 0, last] = /(\d+)-(\d*)/.exec(headers.range) ?? [];
    const [start, end] = [Number(first), last ? Number(last) + 1 : file.length];
    response.writeHead(ranged ? 206 : 200, {
      'content-type': 'audio/wav',
      'content-length': end - start,
      'accept-ranges': 'bytes',
      'cache-control': 'no-store',
      ...(ranged && { 'content-range': `bytes ${start}-${end - 1}/${file.length}` }),
    });
    send(response, start, end);
  };
}
