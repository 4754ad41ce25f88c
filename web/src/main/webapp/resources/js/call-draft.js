// The call being typed. It is kept in this tab until the server has it, through a reload or a new sign-in.
(() => {
  "use strict";
  const field = (id) => document.getElementById(`call:${id}_input`) ?? document.getElementById(`call:${id}`);
  const TYPED = ["narrative", "location", "eventType", "units", "sra", "callerName", "callerPhone", "priority", "ends"];
  const { practice, keyedRequests } = Greenline;
  // A practice call is never kept, and leaves the real ones as they are.
  const parkedCalls = practice?.calls ?? Greenline.parkedCalls;

  const draft = {
    field,
    id: "",
    answers: [],
    heldBack: [],
    submission: "",
    began: null,

    typed: () => Object.fromEntries(TYPED.map((id) => [id, field(id).value])),

    save() {
      field("answers").value = new URLSearchParams(this.answers.map((it) => [it.question, it.option]));
      field("heldBack").value = this.heldBack.join(",");
      field("submission").value = this.submission;
      const typed = this.typed();
      // The call is timed from its first keystroke.
      this.began = this.answers.length || Object.values(typed).some(Boolean) ? (this.began ?? Date.now()) : null;
      field("elapsed").value = this.began ? Date.now() - this.began : "";
      const { id, answers, heldBack, submission, began, said } = this;
      began ? parkedCalls.store({ id, typed, answers, heldBack, submission, began, said }) : parkedCalls.forget(id);
    },

    /** With no id, begins a new call. A quick typist may be ahead of this script, so what is in a field stays. */
    restore(id) {
      const kept = parkedCalls.find(id) ?? {};
      TYPED.forEach((name) => (field(name).value = [kept.typed?.[name], field(name).value].filter(Boolean).join(" ")));
      this.id = kept.id ?? keyedRequests.newKey();
      this.answers = kept.answers ?? [];
      this.heldBack = kept.heldBack ?? [];
      this.began = kept.began;
      this.said = kept.said;
      this.submission = kept.submission ?? "";
      parkedCalls.opened(this.id);
      this.save();
    },

    /** Parks the call on the form, and opens another. */
    open(id) {
      TYPED.forEach((name) => (field(name).value = practice?.given[name] ?? ""));
      this.restore(id);
    },

    clear() {
      parkedCalls.forget(this.id);
      this.open();
    },

    /** A call gets its key only as it is sent, so that a duplicated tab has none to share. */
    aboutToSend() {
      this.submission ||= keyedRequests.newKey();
      this.said = undefined;
      this.save();
    },

    renewSubmission() {
      this.submission = "";
      this.save();
    },
  };
  (window.Greenline ??= {}).callDraft = draft;
})();
