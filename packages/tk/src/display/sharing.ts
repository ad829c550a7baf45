// One display for several applications: an interpreter's and its children's.
import type { Display, DisplayInput, DisplayUpdate, Embedding } from "./protocol.ts";

/** Each application numbers its windows, images and requests within a range of this size. */
const ID_RANGE = 2 ** 32;

/** An application's part of a shared display. */
export class Seat implements Display {
  send: (input: DisplayInput) => void = () => {};
  /** Parents first. */
  readonly windows = new Set<number>();
  readonly images = new Set<number>();
  toplevels: number[] = [];
  lastFocus = 0;
  grab = 0;

  constructor(
    private readonly shared: SharedDisplay,
    /** The number that its ids count up from. */
    readonly firstId: number,
  ) {}

  get embedding(): Embedding | undefined {
    return this.shared.display.embedding;
  }

  connect(send: (input: DisplayInput) => void): void {
    this.send = send;
    this.shared.join(this);
  }

  update(updates: readonly DisplayUpdate[]): void {
    this.shared.update(this, updates);
  }

  /** Takes the application's windows and images off the display. */
  leave(): void {
    this.shared.leave(this);
  }
}

/** Does what a window system does between applications: stacks them, and gives each its input. */
export class SharedDisplay {
  /** Lowest first. */
  private seats: Seat[] = [];
  private seatCount = 0;
  private screen: DisplayInput | undefined;
  /** The one whose main window has a place of its own in the page. */
  private placed: Seat | undefined;
  private withKeyboard: Seat | undefined;
  private withPointer: Seat | undefined;
  private isDragging = false;

  constructor(readonly display: Display) {}

  createSeat(): Seat {
    return new Seat(this, this.seatCount++ * ID_RANGE);
  }

  join(seat: Seat): void {
    this.seats.push(seat);
    if (seat.firstId === 0) this.placed = seat;
    if (seat.firstId === 0) this.display.connect((input) => this.route(input));
    else if (this.screen) seat.send(this.screen);
  }

  leave(seat: Seat): void {
    if (!this.seats.includes(seat)) return;
    for (const id of seat.windows) seat.embedding?.remove(id);
    seat.update([{ type: "reset" }]);
    this.seats = this.seats.filter((other) => other !== seat);
    if (this.placed === seat) this.placed = undefined;
    if (this.withPointer === seat) this.withPointer = undefined;
    if (this.withKeyboard !== seat) return;
    this.withKeyboard = this.seats.at(-1);
    this.withKeyboard?.send({ type: "focus", id: this.withKeyboard.lastFocus });
  }

  update(seat: Seat, updates: readonly DisplayUpdate[]): void {
    if (this.seats.includes(seat))
      this.display.update(updates.flatMap((update) => this.translate(seat, update)));
  }

  private translate(seat: Seat, update: DisplayUpdate): DisplayUpdate | DisplayUpdate[] {
    switch (update.type) {
      case "reset": {
        const removals: DisplayUpdate[] = [
          ...[...seat.windows].reverse().map((id) => ({ type: "destroy" as const, id })),
          ...[...seat.images].map((id) => ({ type: "forget-image" as const, id })),
        ];
        seat.windows.clear();
        seat.images.clear();
        if (this.seats.length === 1) return update;
        return removals.concat(this.translate(seat, { type: "grab", id: 0 }));
      }
      case "window": {
        const { window } = update;
        seat.windows.add(window.id);
        this.placed ??= seat;
        if (seat === this.placed || !window.toplevel) break;
        return { ...update, window: { ...window, toplevel: { ...window.toplevel, main: false } } };
      }
      case "destroy":
        seat.windows.delete(update.id);
        break;
      case "image":
        seat.images.add(update.id);
        break;
      case "forget-image":
        seat.images.delete(update.id);
        break;
      case "stack":
        if (update.parent !== 0) break;
        seat.toplevels = update.children;
        this.seats = [...this.seats.filter((other) => other !== seat), seat];
        return { ...update, children: this.seats.flatMap(({ toplevels }) => toplevels) };
      case "focus":
        if (update.id === 0) return seat === this.withKeyboard ? update : [];
        seat.lastFocus = update.id;
        this.giveKeyboard(seat);
        break;
      case "grab":
        seat.grab = update.id;
        return { ...update, id: this.seats.findLast(({ grab }) => grab)?.grab ?? 0 };
    }
    return update;
  }

  private giveKeyboard(seat: Seat): void {
    if (seat !== this.withKeyboard) this.withKeyboard?.send({ type: "activate", id: 0 });
    this.withKeyboard = seat;
  }

  private ownerOf(id = 0): Seat | undefined {
    return this.seats.find(({ firstId }) => id > firstId && id < firstId + ID_RANGE);
  }

  private route(input: DisplayInput): void {
    const { seats } = this;
    if (input.type === "pointer") this.routePointer(input);
    else if (input.type === "text" && input.id) this.ownerOf(input.id)?.send(input);
    else if (input.type === "key" || input.type === "text")
      (this.withKeyboard ?? seats[0])?.send(input);
    else if (input.type === "files") this.ownerOf(input.request)?.send(input);
    else if ("id" in input && input.id !== 0) {
      const owner = this.ownerOf(input.id);
      if (owner && input.type === "activate") this.giveKeyboard(owner);
      owner?.send(input);
    } else {
      if (input.type === "screen") this.screen = input;
      if (input.type === "replay" && seats.length > 1) this.display.update([{ type: "reset" }]);
      for (const seat of seats) seat.send(input);
    }
  }

  private routePointer(input: DisplayInput & { type: "pointer" }): void {
    const previous = this.withPointer;
    const under = this.isDragging ? undefined : this.ownerOf(input.toplevel);
    this.withPointer = under ?? previous ?? this.seats.at(-1);
    if (previous !== this.withPointer) previous?.send({ ...input, action: "leave" });
    if (input.action === "down" || input.action === "up") this.isDragging = input.action === "down";
    this.withPointer?.send(input);
  }
}
