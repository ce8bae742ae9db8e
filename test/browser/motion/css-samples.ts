// Values in the forms that people type. Each property is tried with those that the engine takes.

const words = (text) => text.trim().split(/\s*[|\n]\s*/);

/** Each family is a list from which both ends of a pair are mostly drawn. */
export const FAMILIES = [
  '0 | 10px | 48px | 2.5px | -12px | 1.5em | 2rem | 3vw',
  '0 | 25% | 80% | 30px | calc(10px + 20%) | calc(2 * 8px) | min(30px, 10%) | var(--length)',
  '0 | 1 | 2 | 5 | 0.25 | 1.5 | -3',
  '100 | 400 | 900 | bold | normal',
  '0deg | 45deg | -0.25turn | 1rad | 540deg | x 30deg | y 60deg | 1 1 0 45deg | none',
  '0s | 200ms | 1.5s',
  '0 0 | 4px 8px | 10px | 10% 30px | 1px 2px 3px | 2px 4px 6px 8px | 10px / 20px',
  '1 2 | 2 | 0.5 1.5 | 1 / 3 | 16 / 9 | 2 1 40px | 4 2 6 | span 2 | none',
  'left top | center | right 10px bottom 20% | 20% 80% | 10px 20px | bottom',
  'auto | none | normal | 20px | 50% | min-content | fit-content | cover | thin | large',
  `red | #08f | #ff000080 | rgb(10 200 30 / 50%) | hsl(200 80% 40%) | transparent | tomato
   currentColor | var(--colour) | oklch(0.7 0.1 200) | hwb(90 10% 10%) | none`,
  `visible | hidden | none | block | flex | solid | dashed | absolute | relative | center | start
   italic | oblique 10deg | round | nowrap | pointer | uppercase | multiply | column | underline`,
  '1px solid red | 4px solid #00f | 2px dashed | none | 0 | underline 2px red',
  `none | 0 0 4px #000 | 2px 4px 8px rgba(0, 0, 0, .3) | 0 1px red, 0 8px 16px blue | 1px 1px
   inset 0 0 0 2px red | 0 0 0 4px var(--colour) | 0 0 1em 2px #0008`,
  `none | blur(4px) | blur(0) brightness(2) | grayscale(1) | grayscale(20%) blur(1px) | contrast(150%)
   drop-shadow(0 2px 4px red) | hue-rotate(90deg) | hue-rotate(.5turn) saturate(3) | opacity(.2) | invert()`,
  `none | translateX(40px) | translateX(-50%) | translate(10px, 20px) | translate(30px) | scale(2) | scale(.5, 2)
   rotate(0deg) | rotate(360deg) | rotate(.3turn) | translateY(10px) rotate(45deg) | rotate(90deg) translateY(30px)
   perspective(800px) rotateY(60deg) | perspective(200px) rotateY(10deg) | matrix(0, 1, -1, 0, 5, 5) | skew(10deg)
   rotate3d(1, 0, 0, 40deg) | rotate3d(0, 1, 1, 80deg) | translate3d(5px, 5px, 5px) scale3d(2, 2, 2) | scale(0)`,
  `none | inset(0 0 0 0) | inset(0 100% 0 0) | inset(10px round 4px) | circle(0) | circle(50%) | circle(20px at 0 0)
   ellipse(10px 20%) | polygon(0 0, 100% 0, 50% 100%) | polygon(10px 0, 80% 5px, 0 100%) | polygon(0 0, 9px 0, 9px 9px, 0 9px)
   path("M0 0L10 10") | path("M5 5L40 20") | rect(0, 10px, 10px, 0) | rect(5px, 40px, 30px, 2px)`,
  'none | linear-gradient(red, blue) | linear-gradient(#0f0, #000) | radial-gradient(red, blue) | red',
  '0fr | 1fr | 1fr 2fr | 3fr 1fr | 40px 1fr | 10px 20px | repeat(2, 30px) | repeat(3, 10px) | minmax(10px, 1fr) | none',
  'normal | "wght" 200 | "wght" 800 | "liga" 0 | "liga" 3 | "a 1" | "a 5" | item 1 | item 9',
  '12px serif | bold 30px serif | italic 20px/2 monospace',
].map(words);
