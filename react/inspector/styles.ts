import type { CSSProperties } from 'react';

// Every colour derives from the text's, so the panel suits any page, light or dark, with no sheet.
const tint = (percent: number): string =>
  `color-mix(in srgb, currentColor ${percent}%, transparent)`;

const line = `1px solid ${tint(22)}`;

const clipped: CSSProperties = {
  overflow: 'hidden',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
};

const control: CSSProperties = {
  font: 'inherit',
  color: 'inherit',
  background: tint(6),
  border: line,
  borderRadius: 6,
  minHeight: 30,
  padding: '0 10px',
  cursor: 'pointer',
};

type Part =
  | 'panel'
  | 'toolbar'
  | 'title'
  | 'control'
  | 'option'
  | 'card'
  | 'heading'
  | 'aside'
  | 'list'
  | 'chip'
  | 'activeChip'
  | 'lane'
  | 'laneName'
  | 'track'
  | 'bar'
  | 'activeBar'
  | 'playhead'
  | 'log'
  | 'context';

export const styles: Record<Part, CSSProperties> = {
  panel: {
    display: 'grid',
    gap: 12,
    minWidth: 0,
    padding: 12,
    border: line,
    borderRadius: 8,
    fontSize: 13,
    lineHeight: 1.4,
    boxSizing: 'border-box',
  },
  toolbar: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 6 },
  title: { marginInlineEnd: 'auto', fontWeight: 700 },
  control,
  option: { color: 'CanvasText', background: 'Canvas' },
  card: { display: 'grid', gap: 6, minWidth: 0, paddingTop: 10, borderTop: line },
  heading: { ...clipped, fontWeight: 600 },
  aside: { fontWeight: 400, opacity: 0.75, fontVariantNumeric: 'tabular-nums' },
  list: {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'flex-start',
    gap: 4,
    margin: 0,
    padding: 0,
    listStyle: 'none',
    minWidth: 0,
  },
  chip: {
    display: 'grid',
    gap: 4,
    minWidth: 0,
    padding: '2px 8px',
    border: line,
    borderRadius: 6,
    overflowWrap: 'anywhere',
    fontWeight: 400,
  },
  activeChip: { border: '1px solid currentColor', background: tint(10), fontWeight: 700 },
  lane: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 6.5em) minmax(0, 1fr)',
    alignItems: 'center',
    gap: 8,
  },
  laneName: clipped,
  track: { position: 'relative', height: 22, borderRadius: 4, background: tint(5) },
  bar: {
    ...clipped,
    position: 'absolute',
    insetBlock: 2,
    minWidth: 2,
    boxSizing: 'border-box',
    textIndent: 4,
    borderInlineStart: `1px solid ${tint(45)}`,
    background: tint(10),
    fontSize: 11,
    lineHeight: '18px',
  },
  activeBar: { background: tint(26) },
  playhead: {
    position: 'absolute',
    insetBlock: -3,
    width: 2,
    marginLeft: -1,
    background: 'currentColor',
  },
  log: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    gap: 2,
    maxHeight: '9.5em',
    overflowY: 'auto',
    margin: 0,
    padding: 0,
    listStyle: 'none',
    overflowWrap: 'anywhere',
  },
  context: { ...clipped, opacity: 0.75, fontFamily: 'ui-monospace, monospace', fontSize: 12 },
};
