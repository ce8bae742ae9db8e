/** The size of the picture. */
export const WIDTH = 800;
export const HEIGHT = 440;

/** A point of light. Its `tint` runs from teal at 0 through gold at 1 to coral at 2. */
export type Speck = { x: number; y: number; tint: number };

/** Makes the function that picks a random place in a figure. */
export type Figure = () => () => Speck;

type Pen = OffscreenCanvasRenderingContext2D;

/** The figure that `paint` draws. It is traced once, when it is first needed. */
function traced(paint: (pen: Pen) => void, tint: (x: number, y: number) => number): Figure {
  const inked: number[] = [];
  return () => {
    if (inked.length === 0) {
      const canvas = new OffscreenCanvas(WIDTH, HEIGHT);
      const pen = canvas.getContext('2d', { willReadFrequently: true }) as Pen;
      paint(pen);
      const { data } = pen.getImageData(0, 0, WIDTH, HEIGHT);
      for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
        if (data[pixel * 4 + 3]) inked.push(pixel);
      }
    }
    return () => {
      const pixel = inked[Math.floor(Math.random() * inked.length)] ?? 0;
      const x = (pixel % WIDTH) + Math.random();
      const y = Math.floor(pixel / WIDTH) + Math.random();
      return { x, y, tint: tint(x, y) };
    };
  };
}

const FACE = 'M-100-110q100 36 200 0C116 20 70 130 0 140-70 130-116 20-100-110z';
const COMEDY =
  'M-72-22q26-44 54 0-27-14-54 0zM18-22q28-44 54 0-27-14-54 0zM-58 36q58 26 116 0-14 66-58 66t-58-66z';
const TRAGEDY =
  'M-72-18q36 0 52-30 4 46-52 30zM72-18q-36 0-52-30-4 46 52 30zM-46 94q6-60 46-60t46 60q-46-32-92 0z';

const masks = traced(
  (pen) => {
    pen.setTransform(new DOMMatrix().translate(276, 212).rotate(-13));
    pen.fill(new Path2D(FACE + COMEDY), 'evenodd');
    pen.setTransform(new DOMMatrix().translate(524, 238).rotate(13));
    pen.fill(new Path2D(FACE + TRAGEDY), 'evenodd');
  },
  (x) => (x < WIDTH / 2 ? 1 : 0),
);

const name = traced(
  (pen) => {
    pen.font = 'italic bold 178px Georgia, "Times New Roman", serif';
    pen.textAlign = 'center';
    pen.fillText('Cueline', WIDTH / 2, 290, WIDTH - 210);
  },
  (x) => (2 * x) / WIDTH,
);

const whirl: Figure = () => () => {
  const arm = Math.floor(Math.random() * 3);
  const reach = Math.random() ** 0.7;
  const angle = (arm * 2 * Math.PI) / 3 + reach * 5.5 + (Math.random() - Math.random()) * 0.5;
  return {
    x: WIDTH / 2 + Math.cos(angle) * reach * 290,
    y: HEIGHT / 2 + 16 + Math.sin(angle) * reach * 180,
    tint: arm,
  };
};

/** The figures in the order in which they form. */
export const FIGURES: readonly Figure[] = [name, whirl, masks];

/** `count` specks, standing in the last figure. */
export const createSpecks = (count: number): Speck[] => Array.from({ length: count }, masks());
