/** Runs in the page before its scripts, and listens in on all that reaches the speakers. */
export function tapSpeakers() {
  const { connect } = AudioNode.prototype;
  let analyser;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      analyser ??= new AnalyserNode(this.context, { fftSize: 4096 });
      connect.call(this, analyser);
    }
    return connect.call(this, target, ...rest);
  };
  window.loudness = () => {
    const samples = new Float32Array(4096);
    analyser?.getFloatTimeDomainData(samples);
    return Math.max(...samples.map(Math.abs));
  };
}
