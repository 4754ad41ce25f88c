// The dialog can open or close under the pointer, so the second half of a double click must press nothing there.
(() => {
  "use strict";
  const ANSWER = ".ui-confirmdialog-yes, .ui-confirmdialog-no";
  let beganOnAnswer = false;

  document.addEventListener("click", (event) => {
    const onAnswer = event.target instanceof Element && event.target.closest(ANSWER) !== null;
    if (event.detail < 2) {
      beganOnAnswer = onAnswer;
    } else if (onAnswer || beganOnAnswer) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }, true);
  // Nor may it take the cursor out of the dialog.
  document.addEventListener("mousedown", (event) => {
    if (event.target instanceof Element && event.target.matches(".ui-dialog-mask")) event.preventDefault();
  }, true);
})();
