const SECONDS = 0.12;

export class Bell {
  private audio: AudioContext | undefined;

  ring(): void {
    // Before the user has touched the page, a sound would be held back and come at the wrong time.
    if (navigator.userActivation?.hasBeenActive === false) return;
    this.audio ??= new AudioContext();
    const { audio } = this;
    const tone = new OscillatorNode(audio, { frequency: 880 });
    const volume = new GainNode(audio);
    volume.gain.setValueAtTime(0.1, audio.currentTime);
    volume.gain.exponentialRampToValueAtTime(0.001, audio.currentTime + SECONDS);
    tone.connect(volume).connect(audio.destination);
    tone.start();
    tone.stop(audio.currentTime + SECONDS);
  }

  close(): void {
    this.audio?.close();
    this.audio = undefined;
  }
}
