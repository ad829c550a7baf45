/** The module `_tkinter_base`: what JavaScript needs of Python. */
export const BASE = String.raw`"""The part of _tkinter that its JavaScript half calls."""
import _signal
import sys
import traceback

from pyodide.ffi import run_sync


class TclError(Exception):
    __module__ = "_tkinter"


class Sealed:
    """A class of which only this module makes instances."""

    __slots__ = ()

    def __new__(cls, *args, **options):
        raise TypeError(f"cannot create '_tkinter.{cls.__name__}' instances")


class Tcl_Obj(Sealed):
    """A Tcl value that has no Python counterpart."""

    __module__ = "_tkinter"
    __slots__ = ("string", "typename", "_elements")
    __hash__ = None

    def __str__(self):
        return self.string

    def __repr__(self):
        return f"<{self.typename} object: {self.string!r}>"

    def __eq__(self, other):
        return self.string == other.string if isinstance(other, Tcl_Obj) else NotImplemented

    def __lt__(self, other):
        return self.string < other.string if isinstance(other, Tcl_Obj) else NotImplemented

    def __le__(self, other):
        return self.string <= other.string if isinstance(other, Tcl_Obj) else NotImplemented


class Natives:
    """JavaScript adds the methods."""


class Pending(int):
    """The ticket of a call that has not ended yet."""


class Loop:
    """The state of mainloop, which all interpreters share."""

    # What a callback raised, for mainloop to raise.
    failure = None
    # Whether mainloop has returned only because it could not wait.
    is_detached = False
    # How many callbacks are running.
    callbacks = 0


class Suspension:
    """Puts off SIGINT while a call is suspended. It would land in Pyodide's event loop, which
    would then never resume the call."""

    calls = 0
    handler = None
    was_interrupted = False

    @classmethod
    def note(cls, number, frame):
        cls.was_interrupted = True

    @classmethod
    def hold(cls):
        if cls.calls > 0 and cls.handler is None and callable(_signal.getsignal(_signal.SIGINT)):
            cls.handler = _signal.signal(_signal.SIGINT, cls.note)

    @classmethod
    def release(cls):
        handler, cls.handler = cls.handler, None
        if handler is not None:
            _signal.signal(_signal.SIGINT, handler)

    @classmethod
    def wait(cls, promise):
        cls.calls += 1
        try:
            cls.hold()
            run_sync(promise)
        finally:
            cls.calls -= 1
            cls.release()
        if cls.was_interrupted:
            cls.was_interrupted = False
            _signal.getsignal(_signal.SIGINT)(_signal.SIGINT, sys._getframe())


host = Natives()


def make_dict(parts):
    made = object.__new__(Tcl_Obj)
    made.typename = "dict"
    made.string = parts[0]
    made._elements = tuple(parts[1])
    return made


def decode(data):
    """Reads Tcl's own form of UTF-8, and keeps any other bytes as escapes."""
    data = data.replace(b"\xc0\x80", b"\0")
    try:
        units = data.decode("utf-8", "surrogatepass").encode("utf-16-le", "surrogatepass")
        return units.decode("utf-16-le")
    except UnicodeError:
        return data.decode("utf-8", "surrogateescape")


def mend_surrogates(text):
    return decode(text.encode("utf-8", "surrogateescape")).encode("utf-16-le", "surrogatepass")


def end_program():
    """With mainloop gone, closing the windows is all that is left of ending the program."""
    Loop.is_detached = False
    host._destroy_windows()


def dispatch(ticket):
    Loop.callbacks += 1
    is_held = Suspension.handler is not None
    try:
        if is_held:
            Suspension.release()
        function, args = host._take(ticket)
        host._answer(ticket, function(*args))
    except BaseException as failure:
        if not Loop.is_detached:
            Loop.failure = failure
            host._stop()
        elif isinstance(failure, SystemExit):
            host._answer(ticket, "")
            end_program()
        else:
            traceback.print_exception(failure, file=sys.stderr)
    finally:
        Loop.callbacks -= 1
        if is_held:
            Suspension.hold()


def addresses():
    known = [str, float, MemoryError, RecursionError, SystemError]
    known += [TclError, Natives, Pending, make_dict, mend_surrogates]
    return {"None": id(None)} | {each.__name__: id(each) for each in known}
`;
