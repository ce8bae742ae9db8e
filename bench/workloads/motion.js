// These run in a browser: page/rounds.js has their rounds, and page/drivers their sides.

/** The target is a ratio to the faster of GSAP and anime.js, in Chromium. */
const inPage = (title, ratio) => ({
  title,
  unit: 'ms',
  inPage: true,
  target: { peers: ['gsap', 'anime'], ratio },
});

export const motion = {
  frames: inPage('a frame of 10,000 two-property tweens with three easings', 2),
  particles: inPage('a frame in which 200 tweens begin, and as many end after about 400 ms', 1.5),
  starts: inPage("starting 1,000 element tweens, to the first frame's layout", 1.5),
  elements: inPage('a frame of 1,000 elements (x, y, rotate, opacity), with style and layout', 1),
  scrub: inPage('200 seeks forward and back over a timeline of 500 tweens', 1),
};
