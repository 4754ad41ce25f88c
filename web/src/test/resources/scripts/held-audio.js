// Audio that starts only when the test lets it. A driven browser counts every script of the driver as a user's gesture.
window.AudioContext = class extends AudioContext {
  #state = "suspended";

  constructor() {
    super();
    window.heldAudio = this;
  }

  get state() {
    return this.#state;
  }

  async resume() {
    this.asked = true;
  }

  /** @param {AudioContextState} state */
  become(state) {
    this.#state = state;
    this.dispatchEvent(new Event("statechange"));
  }
};
