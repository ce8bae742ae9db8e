import { ObjectTrack } from '../tracks/object-track.js';
import { clamp } from '../values/colour.js';

/** A field of an element that is no CSS property, such as `scrollTop`. */
export class FieldTrack extends ObjectTrack {
  override get moves(): boolean {
    return this.field.startsWith('scroll');
  }

  override put(value: number | string): void {
    const element = this.target as Element;
    const side = /^scroll(Top|Left)$/.exec(this.field)?.[1]?.toLowerCase();
    // Under `scroll-behavior: smooth`, each assignment would set off on a journey of its own.
    if (side && element.scrollTo) element.scrollTo({ [side]: value, behavior: 'instant' });
    // A media element throws for a volume that has overshot.
    else
      super.put(this.field === 'volume' && 'muted' in element ? clamp(value as number, 1) : value);
  }
}
