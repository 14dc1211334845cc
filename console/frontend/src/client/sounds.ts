/** Synthesized tones, each with its own rhythm as well as pitch, so that none is taken for another. */
import { effect, signal } from "@preact/signals";
import { stored } from "./stored";

/** Hertz (0 is a rest) and seconds. */
type Note = [pitch: number, length: number];

const times = (count: number, ...notes: Note[]) =>
  Array.from({ length: count }, () => notes).flat();

const TONES = {
  emergency: { wave: "square", notes: times(4, [960, 0.18], [720, 0.18]) },
  urgent: { wave: "triangle", notes: times(2, [660, 0.1], [880, 0.1], [1175, 0.16], [0, 0.1]) },
  timer: { wave: "sine", notes: times(2, [523, 0.22], [0, 0.12]) },
  alert: { wave: "triangle", notes: [[1000, 0.6]] },
  marker: { wave: "sine", notes: [[800, 0.15]] },
  hit: { wave: "sawtooth", notes: times(3, [1320, 0.07], [0, 0.06]) },
  message: { wave: "sine", notes: times(1, [784, 0.09], [1047, 0.16]) },
  refused: { wave: "triangle", notes: [[196, 0.2]] },
  stale: { wave: "triangle", notes: times(1, [587, 0.2], [440, 0.2], [294, 0.35]) },
} satisfies Record<string, { wave: OscillatorType; notes: Note[] }>;

export type Sound = keyof typeof TONES;
export const SOUNDS = Object.keys(TONES) as Sound[];

/** Never zero: an alarm can be turned down, not off. */
export const volume = stored("volume", 0.6);
/** True until the browser allows sound, which takes a key press or a click. */
export const soundBlocked = signal(true);

let audio: AudioContext | undefined;
let silent = () => false;
let busyUntil = 0;

/** Call once. A second window of one console passes `mute`, so that alarms do not echo. */
export function startSounds({ mute = (): boolean => false } = {}): void {
  silent = mute;
  const unlock = () => {
    audio ??= new AudioContext();
    audio.onstatechange = () => {
      soundBlocked.value = audio?.state !== "running";
    };
    if (audio.state === "running") soundBlocked.value = false;
    else void audio.resume();
  };
  for (const type of ["keydown", "pointerup"]) addEventListener(type, unlock, true);
  if (navigator.userActivation?.hasBeenActive) unlock();
}

export function play(sound: Sound): void {
  if (silent() || audio?.state !== "running") return;
  // Tones wait their turn, and a flood of them is dropped. An emergency never waits.
  const waits = sound !== "emergency";
  if (waits && busyUntil - audio.currentTime > 2) return;
  let at = Math.max(audio.currentTime, waits ? busyUntil : 0);
  const { wave, notes } = TONES[sound];
  const oscillator = new OscillatorNode(audio, { type: wave });
  const level = new GainNode(audio, { gain: 0 });
  oscillator.connect(level).connect(audio.destination);
  oscillator.start(at);
  for (const [pitch, length] of notes) {
    if (pitch) oscillator.frequency.setValueAtTime(pitch, at);
    level.gain.setTargetAtTime(pitch ? Math.max(volume.peek(), 0.1) * 0.4 : 0, at, 0.004);
    at += length;
  }
  level.gain.setTargetAtTime(0, at, 0.01);
  oscillator.stop(at + 0.1);
  busyUntil = at + 0.15;
  dispatchEvent(new CustomEvent("watchboard:sound", { detail: sound }));
}

/** Sound now and every `seconds` for as long as `condition`, which reads signals, holds. */
export function soundWhile(sound: Sound, seconds: number, condition: () => boolean): void {
  let timer: number | undefined;
  effect(() => {
    if (!condition() || soundBlocked.value) {
      clearInterval(timer);
      timer = undefined;
    } else if (timer === undefined) {
      play(sound);
      timer = setInterval(() => play(sound), seconds * 1000);
    }
  });
}
