// What the scripts behind a dispatcher's acts and drafts share.

interface GreenlineScripts {
  tabStorage: TabStorage;
  keyedRequests: KeyedRequests;
  acts: Acts;
  lineForms: LineForms;
  parkedCalls: ParkedCalls;
  reportDraft: ReportDraft;
  formDraft(form: HTMLFormElement, name: string): FormDraft;
  /** Opens the call form or an incident's page. What is typed meanwhile arrives there. */
  goTo(address: string): void;
  /** Puts a warning beside the command line. */
  showAnswer(words: string): void;
  /** Only on the call form. With no id, it opens a blank call. */
  call?: { open(id?: string): void };
  /** Only on the call form. Marks the advice as out of date if this request for it is slow or fails. */
  awaitAdvice?(request: Promise<void>): Promise<void>;
  /** Only on the call form, during a drill. */
  practice?: Practice;
  /** Only on an incident's page. */
  desk?: { show(tab: string): void };
  /** Only on an incident's page. Makes a form with `data-line` or `data-act` work. */
  attachIncidentForm(form: HTMLFormElement): void;
}

type Values = Record<string, string>;

/** The function that a `p:remoteCommand` defines. */
type RemoteCommand = (
  parameters: { name: string; value: string }[],
) => PromiseLike<{ jqXHR: { pfArgs: Values } }>;

declare var requestCommand: RemoteCommand;
declare var requestIncidentAct: RemoteCommand;
declare var requestUnits: RemoteCommand;
declare var requestReport: RemoteCommand;

interface TabStorage {
  read<Value>(name: string): Value | undefined;
  /** Undefined removes it. */
  write(name: string, value: unknown): void;
}

type ActState = "WAITING" | "NO_ANSWER" | "NOT_SENT" | "DONE" | "REFUSED" | "PREVIEWED";

/** As the Java record of this name, with the states that only the browser knows. */
interface ActAnswer {
  state: ActState;
  said: string;
  details: Partial<Values>;
}

interface KeyedRequests {
  newKey(): string;
  send(remote: RemoteCommand, key: string, values: Values): Promise<ActAnswer>;
  /** Acts of one name share a key for as long as this page has had no answer to it. */
  sendAs(name: string, remote: RemoteCommand, values: Values): Promise<ActAnswer>;
}

interface Act {
  remote: "requestCommand" | "requestIncidentAct" | "requestUnits" | "requestReport";
  values: Values;
  label: string;
  /** The name of the form that it came from, and that form's fields. */
  form?: string;
  typed?: Values;
  /** When its first key was pressed. */
  begun?: number;
  /** What the tab stored of it. Once it is done, each is removed unless it has changed. */
  drafts?: Record<string, unknown>;
}

interface SentAct extends Act, ActAnswer {
  key: string;
  at: number;
  /** The unanswered act whose key this one took. */
  replaces?: Act;
  /** When an act that is sent again was entered, so that the server can ask if things have changed since. */
  firstTried?: number;
  /** Whether other acts were done while this one, or the one that it repeats, had no answer. */
  overtaken?: boolean;
  dismissed?: boolean;
}

interface Acts {
  all(): SentAct[];
  /** A repeat or a correction of an unanswered act goes under that act's key. */
  send(act: Act, corrected?: SentAct): SentAct;
  sendLine(line: string): SentAct;
  sendAgain(act: SentAct): SentAct;
  /** Lists it without sending it. */
  keep(act: Act, why: string): SentAct;
  confirmable(act: SentAct): boolean;
  /** Does nothing until the effect has been shown long enough to be read. */
  confirm(act: SentAct): SentAct | undefined;
  keepAsNote(act: SentAct): void;
  dismiss(act: SentAct): void;
  /** Calls it now, and after each change. */
  watch(watcher: () => void): void;
  onAnswer(listener: (act: SentAct, typedSince: boolean) => void): void;
}

interface FormDraft {
  name: string;
  fields(): (HTMLInputElement | HTMLSelectElement)[];
  values(): Values;
  holds(values: Values | undefined): boolean;
  blank(): boolean;
  fill(values: Values): void;
  save(): void;
  clear(): void;
}

interface LineForms {
  /** Making room lists a half-typed line as not sent, and empties the form. Offering it again leaves it there, selected. */
  attach(
    form: HTMLFormElement,
    name: string,
    actOf: (typed: Values) => Act | undefined,
  ): { makeRoom(): void; offerAgain(): void; replace(values: Values): void };
  /** Whether the act's form is on this page. */
  holds(act: SentAct): boolean;
  /** Whether it stands in its form, unedited, so that Enter there confirms or repeats it. */
  offers(act: SentAct): boolean;
  correct(act: SentAct): void;
}

interface CallDraft {
  id: string;
  typed: Values;
  answers: { question: string; option: string; label: string }[];
  heldBack: string[];
  /** Empty until the call is sent. */
  submission: string;
  began: number;
  /** What came of sending it. */
  said?: string;
}

interface ParkedCalls {
  all(): CallDraft[];
  find(id: string): CallDraft | undefined;
  store(call: CallDraft): void;
  forget(id: string): void;
  opened(id: string): void;
  /** The call that the form starts with: one that was resumed, or the one it had before a reload. */
  toOpen(): string | undefined;
  resume(id: string): void;
  watch(watcher: () => void): void;
}

interface Practice {
  /** Takes the place of the parked calls for the form, and keeps nothing. */
  calls: Pick<ParkedCalls, "find" | "store" | "forget" | "opened">;
  /** The words that the form starts with, by field. */
  given: Values;
  /** The server has marked an answer. */
  marked(): void;
}

/** What was typed in an item of the report, and what the item held before. */
interface ReportEntry {
  value: string;
  seen: string;
}

interface ReportDraft {
  draw(): void;
  values(): Values;
  stored(): Record<string, ReportEntry | undefined>;
  saved(values: Values): void;
  /** Notes that another console's answer has been shown, so that saving again replaces it. */
  see(name: string, theirs: string): void;
  takeTheirs(name: string): void;
}
