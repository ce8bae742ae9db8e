/** sRGB from 0 to 255, premultiplied by alpha, so that `transparent` lends no black to a fade. */
export type Colour = { r: number; g: number; b: number; a: number };

/** The names that are known without a browser. A browser is asked for all others. */
const NAMES: Readonly<Record<string, string>> = {
  transparent: '#0000',
  black: '#000',
  white: '#fff',
  gray: '#808080',
  red: '#f00',
  orange: '#ffa500',
  yellow: '#ff0',
  green: '#008000',
  lime: '#0f0',
  cyan: '#0ff',
  blue: '#00f',
  purple: '#800080',
  magenta: '#f0f',
};

/** The degrees in each unit of angle. */
export const DEGREES: Readonly<Record<string, number>> = {
  deg: 1,
  grad: 0.9,
  rad: 57.29577951308232,
  turn: 360,
};

type Channels = readonly number[];
type Triple = [number, number, number];

export const clamp = (value: number, most: number): number => Math.min(most, Math.max(0, value));

function fromHex(digits: string): Channels | undefined {
  if (!/^([\da-f]{3,4}){1,2}$/.test(digits) || digits.length === 7) return undefined;
  const pairs = (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).match(/../g) ?? [];
  return pairs.map((pair) => Number.parseInt(pair, 16));
}

function fromHsl(hue: number, saturation: number, light: number): Channels {
  const chroma = saturation * Math.min(light, 1 - light);
  return [0, 240, 120].map((offset) => {
    const sector = ((((hue + offset) % 360) + 360) % 360) / 30;
    return 255 * (light - chroma * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

/** The matrices are those that define Oklab. */
function fromOklab(light: number, a: number, b: number): Channels {
  const long = (light + 0.39634 * a + 0.2158 * b) ** 3;
  const medium = (light - 0.10556 * a - 0.06385 * b) ** 3;
  const short = (light - 0.08948 * a - 1.29149 * b) ** 3;
  return [
    4.07674 * long - 3.30771 * medium + 0.23097 * short,
    -1.26844 * long + 2.60976 * medium - 0.34132 * short,
    -0.0042 * long - 0.70341 * medium + 1.70761 * short,
  ].map((value) => 255 * (value > 0.00313 ? 1.055 * value ** (1 / 2.4) - 0.055 : 12.92 * value));
}

function fromFunction(name: string, list: string): Channels | undefined {
  const args = list.trim().split(/[\s,/]+/);
  /** An argument, where 100% is `whole`. NaN if it is missing or is no number. */
  const read = (index: number, whole: number): number => {
    const text = args[index] === 'none' ? '0' : (args[index] ?? '');
    const [, digits, unit = 'deg'] = /^([\d.e+-]+)(%|deg|g?rad|turn)?$/.exec(text) ?? [];
    return Number(digits) * (DEGREES[unit] ?? whole / 100);
  };
  let channels: Channels;
  if (name === 'rgb') {
    channels = [read(0, 255), read(1, 255), read(2, 255)];
  } else if (name === 'hsl') {
    channels = fromHsl(read(0, 0), clamp(read(1, 100) / 100, 1), clamp(read(2, 100) / 100, 1));
  } else if (name !== 'oklch') {
    channels = [0, 1, 2].map((index) => 255 * read(index, 1));
  } else {
    const chroma = Math.max(0, read(1, 0.4));
    const hue = (read(2, 0) * Math.PI) / 180;
    channels = fromOklab(clamp(read(0, 1), 1), chroma * Math.cos(hue), chroma * Math.sin(hue));
  }
  return args.length > 4 ? undefined : [...channels, args.length > 3 ? 255 * read(3, 1) : 255];
}

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** Has the browser spell a colour in sRGB. No pixel is read, as privacy settings scramble those. */
function fromBrowser(text: string): Channels | undefined {
  if (typeof OffscreenCanvas !== 'function' || text.includes('currentcolor')) return undefined;
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!canvas) return undefined;
  // Text that is no colour is ignored, and leaves the gradient in place.
  canvas.fillStyle = canvas.createLinearGradient(0, 0, 0, 0);
  canvas.fillStyle = text.includes('(') ? `color-mix(in srgb,${text},${text})` : text;
  return typeof canvas.fillStyle === 'string' ? fromText(canvas.fillStyle) : undefined;
}

function fromText(text: string): Channels | undefined {
  const [, name, list = ''] = /^(rgb|hsl|oklch|color\(srgb)(?:a?\(| )(.*)\)$/s.exec(text) ?? [];
  return text[0] === '#' ? fromHex(text.slice(1)) : name ? fromFunction(name, list) : undefined;
}

/** The colour that lower-case `text` names, if it is one. */
export function parseColour(text: string): Colour | undefined {
  const channels =
    fromText(Object.hasOwn(NAMES, text) ? (NAMES[text] as string) : text) ?? fromBrowser(text);
  if (!channels || channels.some(Number.isNaN)) return undefined;
  const a = clamp(channels[3] ?? 255, 255) / 255;
  const [r, g, b] = channels.map((channel) => clamp(channel, 255) * a) as Triple;
  return { r, g, b, a };
}

/** Red, green and blue, from 0 to 255, of the colour that lies in `numbers` from `index` on. */
export function channelsAt(numbers: readonly number[], index: number): Triple {
  const alpha = numbers[index + 3] as number;
  return [0, 1, 2].map((offset) =>
    alpha > 0 ? clamp((numbers[index + offset] as number) / Math.min(alpha, 1), 255) : 0,
  ) as Triple;
}

/** The text of that colour. */
export function formatColour(numbers: readonly number[], index: number): string {
  const alpha = numbers[index + 3] as number;
  const rgb = channelsAt(numbers, index).map(Math.round).join(', ');
  return alpha < 1 ? `rgba(${rgb}, ${Math.round(clamp(alpha, 1) * 1e4) / 1e4})` : `rgb(${rgb})`;
}
