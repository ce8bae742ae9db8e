import {
  at,
  type Command,
  easeInQuad,
  easeOutBack,
  parallel,
  spring,
  timeline,
  tween,
} from 'cueline';
import { Container, Graphics, Text } from 'pixi.js';

export const WIDTH = 640;
export const HEIGHT = 400;
const SEA_LEVEL = 350;
const REACH = 52;

const sea = new Graphics().rect(-20, SEA_LEVEL + 10, WIDTH + 40, 80).fill('#1f3a75');
const moon = new Graphics({ x: 540, y: 70 }).circle(0, 0, 30).fill('#e8ebff');
const boat = new Graphics({ label: 'boat', x: WIDTH / 2, y: SEA_LEVEL })
  .poly([-48, -6, 48, -6, 32, 18, -32, 18])
  .fill('#ffb37a');
const stars = new Container({ label: 'stars' });
const banner = new Text({
  anchor: 0.5,
  x: WIDTH / 2,
  y: 160,
  alpha: 0,
  style: { fill: 'white', fontFamily: 'sans-serif', fontSize: 48, fontWeight: 'bold' },
});

export const world = new Container({ children: [moon, sea, stars, boat, banner] });

export function showBanner(text: string): Command {
  banner.text = text;
  return tween(banner, { alpha: [0, 1], scale: [0.6, 1] }, { ease: easeOutBack });
}

export function hideBanner(): void {
  banner.alpha = 0;
}

export const opening = (): Command =>
  timeline([
    tween(moon, { y: [SEA_LEVEL + 40, 70] }, { duration: '2s' }),
    at('-=1.2s', tween(boat, { x: [-60, WIDTH / 2] }, { duration: '2s', showStart: true })),
    at('-=0.5s', showBanner('Starfall')),
    at('+=1s', tween(banner, { alpha: 0 })),
  ]);

/** Sails to `x`, or as near as the shore allows. A new goal keeps the boat's speed. */
export const sailTo = (x: number): Command =>
  spring(boat, { x: Math.max(REACH, Math.min(WIDTH - REACH, x)) }, { stiffness: 400, damping: 36 });

export const sailBy = (distance: number): Command => sailTo(boat.x + distance);

export const isOverBoat = (star: Container): boolean => Math.abs(star.x - boat.x) <= REACH;

export const addStar = (x: number): Container =>
  stars.addChild(new Graphics({ x, y: -20, tint: '#ffe27a' }).star(0, 0, 5, 16).fill('white'));

export const fall = (star: Container, duration: number): Command =>
  tween(star, { y: SEA_LEVEL - 16, rotation: '1turn' }, { duration, ease: easeInQuad });

export const sparkle = (star: Container): Command => tween(star, { scale: 2.5, alpha: 0 });

export const sink = (star: Container): Command =>
  parallel([
    tween(star, { y: '+=50', tint: '#ff4d6d', alpha: 0 }),
    tween(world, { position: { x: [0, -8, 7, -4, 2, 0] } }, { ease: 'linear' }),
  ]);
