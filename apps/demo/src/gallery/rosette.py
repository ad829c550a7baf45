# Python's own tkinter and turtle, running in the browser.
# In the console, try: pen.dot(40)
import tkinter as tk
import turtle
from tkinter import ttk

root = tk.Tk()
root.title("Rosette")
canvas = tk.Canvas(root, width=320, height=200)
pen = turtle.RawTurtle(canvas, shape="turtle")
petals = tk.IntVar(value=6)


def draw():
    button.state(["disabled"])
    pen.reset()
    pen.speed(0)
    pen.width(2)
    count = petals.get()
    for petal in range(count):
        pen.color(("tomato", "steelblue", "seagreen")[petal % 3])
        pen.circle(45, steps=14)
        pen.left(360 / count)
    print(f"Drew {count} petals")
    button.state(["!disabled"])


button = ttk.Button(root, text="Draw", command=draw)
canvas.pack()
ttk.Label(root, text="Petals").pack(side="left", padx=8)
ttk.Spinbox(root, from_=3, to=24, textvariable=petals, width=4, state="readonly").pack(side="left")
button.pack(side="right", padx=8, pady=6)
draw()
root.mainloop()
