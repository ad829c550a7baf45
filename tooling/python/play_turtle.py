"""Runs one of Python's turtledemo programs for a fixed number of moves, and lists what it drew."""
import datetime
import importlib
import json
import random
import sys
import time


class Enough(Exception):
    pass


class Noon(datetime.datetime):
    @classmethod
    def today(cls):
        return cls(2000, 1, 1, 12, 10, 20)


def start(name, moves):
    """Nothing may depend on chance or on the clock."""
    global turtle, left, root, boards
    for module in "turtle", f"turtledemo.{name}":
        sys.modules.pop(module, None)
    random.seed(1)
    time.sleep = lambda seconds: None
    time.perf_counter = lambda: 0
    turtle = importlib.import_module("turtle")
    turtle.TurtleScreenBase._delay = lambda screen, delay: None
    turtle.TurtleScreenBase._ontimer = lambda screen, function, delay: None
    move = turtle.RawTurtle._goto
    left = moves

    def counted(pen, end):
        global left
        left -= 1
        if left < 0:
            raise Enough
        move(pen, end)

    turtle.RawTurtle._goto = counted
    boards = []
    attach = turtle.TurtleScreenBase.__init__

    def noted(screen, board):
        boards.append(board)
        attach(screen, board)

    turtle.TurtleScreenBase.__init__ = noted
    turtle.setup(800, 600)
    root = turtle.getcanvas().winfo_toplevel()
    root.report_callback_exception = lambda kind, *rest: kind is Enough or sys.excepthook(kind, *rest)
    demo = importlib.import_module(f"turtledemo.{name}")
    demo.datetime = Noon
    try:
        demo.main()
    except Enough:
        pass
    root.update()


def canvas():
    return turtle.getcanvas()._canvas


def drawing():
    def describe(board, item):
        options = board.itemconfigure(item)
        looks = [options[key][-1] for key in ("fill", "outline", "width", "text") if key in options]
        return [board.type(item), *map(str, looks), *board.coords(item)]

    return json.dumps([describe(board, item) for board in boards for item in board.find_all()])


def finish():
    for window in {board.winfo_toplevel() for board in boards}:
        window.destroy()


def act(kind, *where):
    """What the browser's test does with a real mouse and keyboard."""
    if kind == "key":
        canvas().focus_force()
        root.update()
        for event in "KeyPress", "KeyRelease":
            canvas().event_generate(f"<{event}-{where[0].lower()}>")
        return
    x, y, end_x, end_y = where if kind == "drag" else where * 2
    canvas().event_generate("<Motion>", x=x, y=y)
    canvas().event_generate("<ButtonPress-1>", x=x, y=y)
    if kind == "drag":
        canvas().event_generate("<B1-Motion>", x=end_x, y=end_y)
    canvas().event_generate("<ButtonRelease-1>", x=end_x, y=end_y, state=0x100)


if __name__ == "__main__":
    drawings = {}
    for name, actions in json.loads(sys.argv[1]).items():
        start(name, int(sys.argv[2]))
        drawings[name] = [json.loads(drawing())]
        for action in actions:
            act(*action)
            drawings[name].append(json.loads(drawing()))
        finish()
    print(json.dumps(drawings))
