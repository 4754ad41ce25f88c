// The Premise notes page: its form, which stands for a typed line, and its redraw when a note changes.
jQuery(() => {
  "use strict";
  // A notice does not say whether notes changed, and may be joined with one about units.
  Greenline.live.follow(() => requestPremiseNotes([]));

  const form = document.getElementById("premise-adding");
  if (!(form instanceof HTMLFormElement)) return;

  Greenline.lineForms.attach(form, "premise note", ({ location = "", kind, text = "", until }) => {
    // A colon would end the location, and a final "!" would confirm the line.
    const line = `premise ${kind} at ${location.replaceAll(":", " ").trim()}: ${text.trim()} until ${until}`.trim();
    return { remote: "requestCommand", values: { line }, label: line.replace(/ until$/, "") };
  });

  const field = /** @type {HTMLInputElement} */ (document.getElementById("premise-location"));
  field.addEventListener("input", async () => {
    const typed = field.value;
    if (typed.trim().length < 2) return;
    const answer = await fetch(`${document.body.dataset.root}/api/v1/locations/suggestions?q=${encodeURIComponent(typed)}`).catch(() => undefined);
    /** @type {{ text: string }[]} */
    const places = answer?.ok ? await answer.json() : [];
    if (field.value === typed) field.list?.replaceChildren(...places.map(({ text }) => new Option(text)));
  });
});
