// Says when the call form's advice is out of date, and hides what was said of another address.
(() => {
  "use strict";
  const SLOW_MS = 4000;
  const STALE = "This advice is out of date: the server has not answered. Asking again…";
  const ELSEWHERE = "Hazards, access notes, duplicates and units are not known for this location.";
  const locationTyped = () => /** @type {HTMLInputElement | null} */ (document.getElementById("call:location_input"))?.value.trim() ?? "";
  let advisedFor = "";
  let stale = false;

  function show(isStale = stale) {
    stale = isStale;
    const form = document.getElementById("call");
    const notice = document.getElementById("advice-stale");
    if (!form || !notice) return;
    const elsewhere = stale && locationTyped() !== advisedFor;
    const said = elsewhere ? `${STALE} ${ELSEWHERE}` : stale ? STALE : "";
    form.classList.toggle("advice-stale", stale);
    form.classList.toggle("advice-elsewhere", elsewhere);
    if (notice.textContent !== said) notice.textContent = said;
    notice.hidden = !stale;
  }

  document.addEventListener("input", () => show());

  Greenline.awaitAdvice = async (request) => {
    const askedFor = locationTyped();
    const slow = setTimeout(() => show(true), SLOW_MS);
    try {
      await request;
      advisedFor = askedFor;
      show(false);
    } catch (failure) {
      show(true);
      throw failure;
    } finally {
      clearTimeout(slow);
    }
  };
})();
