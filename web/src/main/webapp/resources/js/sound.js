// The alert tone, and the notice that stands for as long as the browser would not play it.
(() => {
  "use strict";
  /** Audio that is allowed takes a moment to start, and the notice should not flash on every page. */
  const START_MS = 500;
  const notice = /** @type {HTMLElement} */ (document.getElementById("sound-off"));
  const audio = new AudioContext();

  const isOn = () => audio.state === "running";
  const show = () => (notice.hidden = isOn());

  function turnOn() {
    if (!isOn()) audio.resume().catch(show);
  }

  function tone(frequency = 880) {
    // Tones that were started in silence would all sound together later.
    if (!isOn()) {
      turnOn();
      return false;
    }
    const oscillator = new OscillatorNode(audio, { frequency });
    oscillator.connect(new GainNode(audio, { gain: 0.15 })).connect(audio.destination);
    oscillator.start();
    oscillator.stop(audio.currentTime + 0.25);
    return true;
  }

  audio.addEventListener("statechange", show);
  setTimeout(show, START_MS);
  addEventListener("click", turnOn, true);
  addEventListener("keydown", turnOn, true);

  (window.Greenline ??= /** @type {GreenlineScripts} */ ({})).sound = { tone };
})();
