// The call being typed. It is kept in this tab until the server has it, through a reload or a new sign-in.
(() => {
  "use strict";
  const form = document.getElementById("call");
  const field = (id) => document.getElementById(`call:${id}_input`) ?? document.getElementById(`call:${id}`);
  const TYPED = ["narrative", "location", "eventType", "units", "sra"];
  const storageKey = `call ${form.dataset.user}`;
  // Not randomUUID, which a page served without TLS does not have.
  const newSubmission = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

  const draft = {
    field,
    answers: [],
    heldBack: [],
    submission: "",
    began: null,

    save() {
      field("answers").value = new URLSearchParams(this.answers.map((it) => [it.question, it.option]));
      field("heldBack").value = this.heldBack.join(",");
      field("submission").value = this.submission;
      const typed = Object.fromEntries(TYPED.map((id) => [id, field(id).value]));
      // The call is timed from its first keystroke.
      this.began = Object.values(typed).some(Boolean) ? (this.began ?? Date.now()) : null;
      field("elapsed").value = this.began ? Date.now() - this.began : "";
      const { answers, heldBack, submission, began } = this;
      sessionStorage.setItem(storageKey, JSON.stringify({ typed, answers, heldBack, submission, began }));
    },

    restore() {
      const kept = JSON.parse(sessionStorage.getItem(storageKey)) ?? {};
      // A quick typist may be ahead of this script.
      TYPED.forEach((id) => (field(id).value ||= kept.typed?.[id] ?? ""));
      this.answers = kept.answers ?? [];
      this.heldBack = kept.heldBack ?? [];
      this.began = kept.began;
      this.submission = kept.submission ?? newSubmission();
      this.save();
    },

    clear() {
      TYPED.forEach((id) => (field(id).value = ""));
      sessionStorage.removeItem(storageKey);
      this.restore();
    },

    renewSubmission() {
      this.submission = newSubmission();
      this.save();
    },
  };
  (window.Greenline ??= {}).callDraft = draft;
})();
