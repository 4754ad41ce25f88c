// The Hospitals page: its forms, which stand for typed lines, and its redraw.
jQuery(() => {
  "use strict";
  // No notice comes when an offer or a diversion grows old.
  const REREAD_MS = 30_000;
  setInterval(Greenline.live.follow(() => requestHospitals([])), REREAD_MS);

  /** @type {(lead: string, typed?: string) => string} */
  const part = (lead, typed = "") => (typed.trim() ? ` ${lead} ${typed.trim()}` : "");

  /** @type {(id: string, name: string, words: (typed: Record<string, string | undefined>) => string) => void} */
  function attach(id, name, words) {
    const form = document.getElementById(id);
    if (!(form instanceof HTMLFormElement)) return;
    Greenline.lineForms.attach(form, name, (typed) => {
      // A final "!" would confirm the line.
      const line = `${words(typed)}${part("per", typed.source)}${part("at", typed.at)}`.replace(/[!\s]+$/, "");
      return { remote: "requestCommand", values: { line }, label: line };
    });
  }

  attach("bed-offering", "beds", ({ hospital, beds }) => `beds ${hospital}: ${beds}`);
  attach("hospital-diverting", "diversion", ({ hospital, reason, until }) => `diversion ${hospital} on${part("until", until)} ${reason}`.trim());
});
