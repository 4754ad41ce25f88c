// What the pages' scripts share. jQuery and $ are typed by @types/jquery.

/** A script that offers something to others adds a member here. */
interface GreenlineScripts {
  live: LiveFeed;
  alerts: Alerts;
  /** A window for a second monitor has none. A tone says whether it was played. */
  sound: { tone(hertz?: number): boolean };
  elements: Elements;
  clock: Clock;
  /** Whether the user has neither typed nor moved the cursor since last pressing a button or Enter. */
  answerMayFocus(): boolean;
  /** Brings this screen's forms up to the manual in force. */
  followManual(): void;
  isPickingSuggestion(input: Element): boolean;
}

/** The first script to run creates it: `(window.Greenline ??= /** @type {GreenlineScripts} *\/ ({}))`. */
declare var Greenline: GreenlineScripts;

interface Window {
  /** A page with no PrimeFaces component has no jQuery. */
  jQuery?: JQueryStatic;
}

interface LiveFeed {
  /** Returns a function that asks for the whole panel again. */
  watch<Whole, Change = never>(
    panel: string,
    draw: (message: { at: string; whole?: Whole; change?: Change }) => void,
  ): () => void;
  /** The changes are null when everything must be read again. Returns a function that asks for such a reading. */
  follow(
    read: (changes: { incidents: Set<number>; units: Set<number> } | null) => unknown,
    topics?: string[],
  ): () => void;
}

interface Alerts {
  notice(kind: string, incident: number, text: string, actions: [label: string, command: string][]): HTMLElement;
  beep(): void;
}

type Child = string | Node | null | false;

interface Elements {
  /** Children that are null or false are left out. */
  el(tag: string, className: string, ...children: Child[]): HTMLElement;
  /** Makes these the parent's children, and touches none that is in its place. */
  arrange(parent: Element, children: Element[]): void;
  /** Redraws, then gives the cursor back to the control that has taken the focused one's place. */
  keepingFocus(within: Element, draw: () => void): void;
}

/** The server's time, in the centre's zone. */
interface Clock {
  set(serverTime: string): void;
  /** "14:30", with the day if that is not today. */
  time(instant: string): string;
  /** A timer that counts up by itself. */
  since(instant: string): HTMLElement;
}

/** The parts of PrimeFaces that the scripts use. */
interface PrimeFacesApi {
  utils: { disableAnimations(): void };
  focus(id?: string | null, context?: string): void;
  getWidgetById<Widget extends PrimeFacesWidget = PrimeFacesWidget>(id: string): Widget | null;
}

interface PrimeFacesWidget {
  id: string;
  jq: JQuery;
}

interface PrimeFacesTable extends PrimeFacesWidget {
  filter(): void;
}

declare var PrimeFaces: PrimeFacesApi;

/** The clause editor's remote command. */
declare function readRuleBack(): void;

declare function PF<Widget extends PrimeFacesWidget = PrimeFacesWidget>(widgetVar: string): Widget | undefined;
