import { HEIGHT, type Speck, WIDTH } from './figures.js';

/** Canvas pixels to one of the picture's. */
export const SCALE = 1.5;

const SHADES = 32;
const STOPS = [
  [98, 214, 196],
  [248, 197, 82],
  [244, 116, 96],
];

/** An opaque colour as one pixel of an `ImageData`, in this machine's byte order. */
const toPixel = (rgb: number[]): number =>
  new Uint32Array(Uint8ClampedArray.of(...rgb, 255).buffer)[0] as number;

function shade(tint: number): number {
  const [from = [], to = from] = STOPS.slice(Math.floor(tint));
  return toPixel(from.map((value, channel) => value + ((to[channel] ?? 0) - value) * (tint % 1)));
}

/** Returns the function that draws specks. Writing pixels is far cheaper than a call for each. */
export function createPainter(canvas: HTMLCanvasElement): (specks: readonly Speck[]) => void {
  const pen = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  const width = WIDTH * SCALE;
  const image = pen.createImageData(width, HEIGHT * SCALE);
  const pixels = new Uint32Array(image.data.buffer);
  const palette = Uint32Array.from({ length: 2 * SHADES + 1 }, (_, step) => shade(step / SHADES));
  const night = toPixel([25, 26, 64]);

  return (specks) => {
    pixels.fill(night);
    for (const { x, y, tint } of specks) {
      const colour = palette[Math.round(tint * SHADES)] as number;
      const corner = Math.floor(y * SCALE) * width + Math.floor(x * SCALE);
      for (let row = corner; row < corner + 3 * width; row += width) {
        pixels[row] = colour;
        pixels[row + 1] = colour;
        pixels[row + 2] = colour;
      }
    }
    pen.putImageData(image, 0, 0);
  };
}
