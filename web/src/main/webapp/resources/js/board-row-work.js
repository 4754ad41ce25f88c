// What a row of the board has to say and to offer, the most urgent first.
(() => {
  "use strict";
  /** The wording of the tasks that warn of danger to crews. */
  const HAZARD = /Premise hazard|to stage until law enforcement/;

  Greenline.rowWork = (it, { emergencies, overdue, offers }) => {
    const tasks = (/** @type {boolean} */ urgent) => it.tasks.filter((task) => task.urgent === urgent);
    const hazards = tasks(true).filter(({ text }) => HAZARD.test(text));
    const urgent = [...hazards, ...tasks(true).filter((task) => !hazards.includes(task))];
    // The row says which incident it is.
    const subject = `${it.eventType} at ${it.location.text}`;
    const shortened = (/** @type {string} */ text) => (text.startsWith(`${subject} `) ? `It${text.slice(subject.length)}` : text.replace(` ${subject}.`, ""));
    // What the caller said is worth more of the row than a second telling of its button.
    const toldByButton = (/** @type {Offer} */ offer) => Greenline.commandLine && !it.advisedUpgrade && offer === offers[0] && !offer.from;
    const lines = [
      ...emergencies.map(({ who, words }) => ({ kind: "urgent", text: `MAYDAY from ${who}${words ? `: ${words}` : ""}` })),
      ...urgent.map(({ text }) => ({ kind: "urgent", text: `Urgent: ${text}` })),
      ...overdue.map(({ text }) => ({ kind: "overdue", text: `Overdue: ${shortened(text)}` })),
      ...offers.filter((offer) => !toldByButton(offer)).map(({ text }) => ({ kind: "to-do", text: `Offer: ${text}` })),
      ...tasks(false).map(({ text }) => ({ kind: "to-do", text: `To do: ${text}` })),
      ...it.laterWords.toReversed().map((words) => ({ kind: "later-words", text: `Another caller: ${words}` })),
      ...(it.narrative ? [{ kind: "muted", text: it.narrative }] : []),
      ...offers.filter(toldByButton).map(({ text }) => ({ kind: "muted", text: `Offer: ${text}` })),
    ];
    const actions = [
      ...(it.advisedUpgrade ? [{ label: `Upgrade to ${it.advisedUpgrade} and send its units`, command: `#${it.id} upgrade ${it.advisedUpgrade}!` }] : []),
      ...offers.map((offer) => ({ label: Greenline.attention.accepting(offer), command: offer.command, title: offer.text })),
      ...(it.state === "FINISHED" ? [{ label: "Close", command: `#${it.id} close` }] : []),
      ...overdue.flatMap((timer) => timer.actions),
      ...(it.state === "HELD" ? [{ label: "Resume", command: `#${it.id} resume` }] : []),
    ].filter((action, nth, all) => all.findIndex((other) => other.command === action.command) === nth);
    return { lines, hazard: hazards.length > 0, actions: Greenline.commandLine ? actions : [] };
  };
})();
