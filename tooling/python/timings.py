"""Times calls and turtle drawings. Each figure is the best of several rounds, in microseconds."""
import json
import time
import tkinter
import turtle


def best(action, count, rounds):
    def once():
        start = time.perf_counter()
        for step in range(count):
            action(step)
        return (time.perf_counter() - start) / count * 1e6

    return min(once() for _ in range(rounds))


def calls():
    root = tkinter.Tk()
    label, canvas, variable = tkinter.Label(root), tkinter.Canvas(root), tkinter.IntVar(root)
    line = canvas.create_line(0, 0, 9, 9)
    button = tkinter.Button(root, command=lambda: None)
    call = root.tk.call
    actions = {
        "tk.call('set', ...)": lambda step: call("set", "x", step),
        "label.configure": lambda step: label.configure(text=step),
        "label.cget": lambda step: label.cget("text"),
        "canvas.coords": lambda step: canvas.coords(line, 0, 0, step, 9.5),
        "variable.set, get": lambda step: (variable.set(step), variable.get()),
    }
    times = {name: best(action, 500, 100) for name, action in actions.items()}
    times["button.invoke"] = best(lambda step: button.invoke(), 100, 50)
    root.destroy()
    return times


def spiral(tracer):
    def draw(_):
        turtle.reset()
        turtle.speed(0)
        for step in range(200):
            turtle.pencolor(("red", "green", "blue")[step % 3])
            turtle.forward(step)
            turtle.left(59)
        turtle.update()

    turtle.tracer(tracer, 0)
    return best(draw, 1, 5 if tracer else 30)


def run():
    turtle.setup(800, 600)
    times = {"turtle, speed(0)": spiral(1), "turtle, tracer(0)": spiral(0)}
    turtle.bye()
    return json.dumps(calls() | times)


if __name__ == "__main__":
    print(run())
