// What the scripts of the board, its windows and the alarms share.

interface GreenlineScripts {
  /** Only where there is a command box. */
  commandLine?: { begin(text: string): void };
  attention: {
    watch(watcher: (now: Attention) => void): void;
    /** The label of an offer's button. */
    accepting(offer: Offer): string;
  };
  /** Sounds for those that are new, and again while any stands. */
  soundOverdue?(overdue: Overdue[]): void;
  boardPicture: BoardPicture;
  boardChannel: BoardChannel;
  boardOrder: BoardOrder;
  /** Arranges the rows, but leaves the one that is being pointed at where it is. */
  arrangeAroundPointer(body: HTMLElement, rows: HTMLElement[]): void;
  rowUnits: RowUnits;
  rowWork(incident: BoardIncident, attention: IncidentAttention): RowWork;
  unitChips: UnitChips;
  mapStacking(incidents: IncidentMark[], staging: Mark[]): { mark: Mark; above: number; line: number }[];
  /** Only in a window for a second monitor. */
  toConsole?(request: ConsoleRequest): void;
}

interface Citation {
  document: string;
  revision: number;
  key: string;
  clause: string;
}

interface BoardUnit {
  id: number;
  designator: string;
  kindName: string;
  agency: string;
  station: string;
  status: string;
  statusLabel: string;
  statusSince: string;
  channel: string;
  careMark: string;
  askFirst: boolean;
  visiting: boolean;
  destination?: string | null;
  outOfService?: { reason: string; expectedBack?: string | null } | null;
}

interface BoardIncident {
  id: number;
  open: boolean;
  eventType: string;
  location: { text: string };
  state: "WAITING" | "HELD" | "ACTIVE" | "FINISHED" | "CLOSED";
  priority: number;
  alarmLevel: number;
  trackingOnly: boolean;
  openedAt: string;
  narrative: string;
  laterWords: string[];
  units: BoardUnit[];
  tasks: { text: string; urgent: boolean }[];
  advisedUpgrade?: string | null;
  heldUntil?: string | null;
  holdReason?: string | null;
  endsAt?: string | null;
  controlChannel: string;
}

interface Picture {
  fireSeason: boolean;
  controlChannels: string[];
  incidents: BoardIncident[];
  units: BoardUnit[];
}

interface BoardPicture {
  /** The open ones. An incident or a unit is another object after each change. */
  incidents: Map<number, BoardIncident>;
  units: Map<number, BoardUnit>;
  /** A hold or a burn ends by the clock, with no notice, so its alarm is the cue to read its state again. */
  catchUpWith(overdue: Overdue[]): void;
  /** The watcher gets what has just changed; the first time, everything. */
  watch(watcher: (changed: Picture, unitsChanged: boolean) => void): void;
}

interface Overdue {
  incident?: number | null;
  kind: string;
  units: string[];
  dueAt: string;
  text: string;
  citation?: Citation | null;
  sample: boolean;
  actions: { label: string; command: string }[];
}

interface Offer {
  incident: number;
  unit: string;
  from?: number | null;
  text: string;
  command: string;
}

interface Emergency {
  /** Changes when more is heard. */
  id: number;
  incident?: number | null;
  who: string;
  where: string;
  words: string;
  since: string;
  command: string;
}

interface IncidentAttention {
  emergencies: Emergency[];
  overdue: Overdue[];
  offers: Offer[];
}

interface Attention extends IncidentAttention {
  nextDueAt?: string | null;
}

interface BoardChannel {
  /** Empty when the console works every channel. */
  chosen(): string;
  carries(incident: BoardIncident): boolean;
  watch(watcher: () => void): void;
}

interface BoardOrder {
  sorted(incidents: BoardIncident[], attention: IncidentAttention): BoardIncident[];
  /** Such as "2 overdue · 1 waiting". */
  summary(incidents: BoardIncident[], overdue: Overdue[]): string;
}

interface UnitChips {
  chip(unit: BoardUnit, timed: boolean): HTMLElement;
  /** Its status, with an ambulance's destination. */
  statusOf(unit: BoardUnit): string;
}

interface RowUnits {
  /** The row's line of units, and the full list that shows when the row is opened. */
  draw(incident: BoardIncident, opened: boolean): { line: HTMLElement; list: HTMLElement };
  /** Gives each row the fullest line of units that fits it. */
  fit(rows: HTMLElement[]): void;
}

interface RowWork {
  /** Whether a task warns of danger to crews. */
  hazard: boolean;
  /** The most urgent first. */
  lines: { kind: string; text: string }[];
  actions: { label: string; command: string; title?: string }[];
}

interface Mark {
  location: { position: { lat: number; lon: number } };
}

interface IncidentMark extends Mark {
  id: number;
  trackingOnly: boolean;
}

type ConsoleRequest = { unit: string } | { address: string };
