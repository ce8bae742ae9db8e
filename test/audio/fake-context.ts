import { vi } from 'vitest';

/** A buffer of which only the length matters. */
export const fakeBuffer = (milliseconds) => ({
  length: milliseconds * 48,
  sampleRate: 48_000,
  getChannelData() {},
});

const param = () => ({
  targets: [],
  setValueAtTime() {},
  cancelScheduledValues() {},
  linearRampToValueAtTime() {},
  setTargetAtTime(value, time) {
    this.targets.push({ value, time });
  },
});

/** A live context whose time and state a test sets, for what a real one cannot be made to do. */
export class FakeContext extends EventTarget {
  state = 'running';
  currentTime = 0;
  sampleRate = 48_000;
  baseLatency = 0.01;
  destination = { context: this };
  /** When and where each source started, in milliseconds. */
  started = [];
  connected = new Set();
  stops = new Map();
  resume = vi.fn(async () => {});
  close = async () => this.become('closed');
  decodeAudioData = async (bytes) => fakeBuffer(bytes.byteLength);

  become(state) {
    this.state = state;
    this.dispatchEvent(new Event('statechange'));
  }

  /** Moves `currentTime`, and ends the sources whose time has come. */
  render(milliseconds) {
    this.currentTime += milliseconds / 1000;
    for (const [node, when] of this.stops) {
      if (when <= this.currentTime && this.stops.delete(node)) node.onended();
    }
  }

  createGain() {
    const node = { gain: param() };
    node.connect = () => this.connected.add(node);
    node.disconnect = () => this.connected.delete(node);
    return node;
  }

  createBufferSource() {
    const start = (when, offset) =>
      this.started.push({ when: Math.round(when * 1000), offset: Math.round(offset * 1000) });
    const node = Object.assign(this.createGain(), { playbackRate: param(), start });
    node.stop = (when = 0) => this.stops.set(node, when);
    return node;
  }
}
