/** The module `_tkinter`. Its names, types and messages are those that CPython's has. */
export const TKINTER = String.raw`"""Tcl and Tk for tkinter, from tclts."""
import operator
import select
import warnings

from pyodide.ffi import can_run_sync

import _tkinter_base as _base
from _tkinter_base import Loop as _Loop, Natives as _Natives, Pending as _Pending
from _tkinter_base import Tcl_Obj, TclError, host as _host

TCL_VERSION = TK_VERSION = "8.6"
READABLE, WRITABLE, EXCEPTION = 2, 4, 8
DONT_WAIT, WINDOW_EVENTS, FILE_EVENTS, TIMER_EVENTS, IDLE_EVENTS = 2, 4, 8, 16, 32
ALL_EVENTS = ~DONT_WAIT

_busy_wait_interval = 20
_file_handlers = {}


def _waiting(name):
    """A method that waits by suspending Python where it can, and otherwise by blocking."""
    block = getattr(_Natives, name)
    if not _base.suspends:
        return block
    start, finish = getattr(_Natives, name + "_start"), getattr(_Natives, name + "_finish")

    def method(self, *args):
        if not can_run_sync():
            return block(self, *args)
        result = start(self, *args)
        if type(result) is not _Pending:
            return result
        ticket = int(result)
        try:
            while type(result) is _Pending:
                _base.Suspension.wait(_base.pause(ticket))
                result = finish(self, ticket)
            return result
        finally:
            self._abandon(ticket)

    return method


def _type_name(value):
    return "None" if value is None else type(value).__name__


def _text(value, what):
    if not isinstance(value, str):
        raise TypeError(f"{what} must be str, not {_type_name(value)}")
    if "\0" in value:
        raise ValueError("embedded null character")
    if not value.isascii():
        value.encode()
    return value


def _variable(method, name, index):
    if type(name) is not str:
        if isinstance(name, bytes):
            if b"\0" in name:
                raise ValueError("embedded null byte")
            name = _base.decode(name)
        elif isinstance(name, (str, Tcl_Obj)):
            name = str(name)
        else:
            raise TypeError(f"must be str, bytes or Tcl_Obj, not {type(name).__name__}")
    if "\0" in name:
        raise ValueError("embedded null character")
    return name if index is None else f"{name}({_text(index, method + '() argument 2')})"


def _assignment(args):
    if len(args) not in (2, 3):
        raise TypeError("setvar requires 2 to 3 arguments")
    name = _variable("setvar", args[0], args[1] if len(args) == 3 else None)
    # As a word, None would end the command.
    return name, "None" if args[-1] is None else args[-1]


class tktimertoken(_base.Sealed):
    def deletetimerhandler(self):
        _host._delete_timer(self._ticket)
        self._is_deleted = True

    def __repr__(self):
        return f"<tktimertoken at {id(self):#x}{', handler deleted' * self._is_deleted}>"


def _start_timer(milliseconds, function):
    def fire():
        token._is_deleted = True
        function()

    token = object.__new__(tktimertoken)
    token._is_deleted = False
    token._ticket = _host._create_timer(milliseconds, fire)
    return token


def _descriptor(file):
    if not isinstance(file, int) and not hasattr(file, "fileno"):
        raise TypeError("argument must be an int, or have a fileno() method.")
    return file if isinstance(file, int) else file.fileno()


def _watch_file(descriptor, file, mask, function):
    """Emscripten tells nobody when a descriptor is ready, so it is asked at intervals."""

    def look():
        _watch_file(descriptor, file, mask, function)
        kinds = READABLE, WRITABLE, EXCEPTION
        found = select.select(*([descriptor] if mask & kind else [] for kind in kinds), 0)
        if ready := sum(kind for kind, files in zip(kinds, found) if files):
            function(file, ready)

    _file_handlers[descriptor] = _start_timer(_busy_wait_interval, look)


class tkapp(_base.Sealed, _Natives):
    _tracer = None
    _wants = 1

    call = _waiting("_call")
    _in_frame = _waiting("_invoke")
    _at_top = _waiting("_invoke_global")
    _eval = _waiting("_evaluate")
    _evalfile = _waiting("_source")
    _serve = _waiting("_serve_one")
    _loop = _waiting("_main_loop")

    def __del__(self):
        self._close()

    def _trace(self, *words):
        if self._tracer is not None:
            self._tracer(words)

    def settrace(self, tracer, /):
        def call(*words):
            self._trace(*(words[0] if len(words) == 1 and type(words[0]) is tuple else words))
            return tkapp.call(self, *words)

        self._tracer = tracer
        vars(self).pop("call", None)
        vars(self).pop("globalsetvar", None)
        if tracer is not None:
            self.call = call
            self.globalsetvar = self._globalsetvar

    def gettrace(self):
        return self._tracer

    def wantobjects(self, level=-1, /):
        if operator.index(level) == -1:
            return self._wants if self._wants > 1 else bool(self._wants)
        self._wants = int(level)
        self._want_objects(self._wants)

    def willdispatch(self):
        """Announces a mainloop to other threads, of which Pyodide has none."""

    def interpaddr(self):
        raise TclError("this Tcl has no address, and C extensions cannot use it")

    def loadtk(self):
        self._at_top("::package", "require", "Tk")

    def eval(self, script, /):
        self._trace("eval", _text(script, "eval() argument"))
        return self._eval(script)

    def evalfile(self, path, /):
        self._trace("source", _text(path, "evalfile() argument"))
        return self._evalfile(path)

    def record(self, script, /):
        self._trace("history", "add", _text(script, "record() argument"), "exec")
        self._at_top("::history", "add", script)
        return ""

    def adderrorinfo(self, text, /):
        self._at_top("::append", "errorInfo", _text(text, "adderrorinfo() argument"))

    def _expr(self, method, expression):
        self._trace("expr", _text(expression, method + "() argument"))
        return self._in_frame("::expr", expression) if expression else 0

    def _number(self, method, expression):
        value = self._expr(method, expression)
        if not isinstance(value, (int, float)):
            raise TclError(f'expected number but got "{self._text(value)}"')
        return value

    def exprstring(self, expression, /):
        return self._text(self._expr("exprstring", expression))

    def exprdouble(self, expression, /):
        return self._double(self._number("exprdouble", expression))

    def exprboolean(self, expression, /):
        return self._boolean(self._expr("exprboolean", expression))

    def exprlong(self, expression, /):
        value = self._number("exprlong", expression)
        if abs(value) >= 2**64:
            raise TclError("integer value too large to represent")
        return (int(value) + 2**63) % 2**64 - 2**63

    def setvar(self, *args):
        words = _assignment(args)
        self._trace("set", *words)
        self._in_frame("::set", *words)

    def _globalsetvar(self, name, value, /, *rest):
        if rest or value is None or type(name) is not str or "\0" in name:
            name, value = _assignment((name, value, *rest))
        if self._tracer is not None:
            self._trace("uplevel", "#0", "set", name, value)
        self._at_top("::set", name, value)

    if _base.suspends:
        # A write trace may wait, and Python cannot be suspended inside the shortcut.
        globalsetvar = _globalsetvar

    def getvar(self, name, index=None, /):
        value = self._in_frame("::set", _variable("getvar", name, index))
        return value if self._wants else self._text(value)

    def _globalgetvar(self, name, index=None, /):
        value = self._at_top("::set", _variable("getvar", name, index))
        return value if self._wants else self._text(value)

    def unsetvar(self, name, index=None, /):
        name = _variable("unsetvar", name, index)
        self._trace("unset", name)
        self._in_frame("::unset", "--", name)

    def globalunsetvar(self, name, index=None, /):
        name = _variable("unsetvar", name, index)
        self._trace("uplevel", "#0", "unset", name)
        self._at_top("::unset", "--", name)

    def getint(self, value, /):
        if isinstance(value, int):
            return value
        if not isinstance(value, Tcl_Obj):
            _text(value, "getint() argument")
        return self._integer(value)

    def getdouble(self, value, /):
        if isinstance(value, float):
            return value
        if isinstance(value, Tcl_Obj):
            return self._double(value)
        if hasattr(value, "__float__") or hasattr(value, "__index__"):
            return float(value)
        return self._double(_text(value, "getdouble() argument"))

    def getboolean(self, value, /):
        if isinstance(value, int):
            return value != 0
        if not isinstance(value, Tcl_Obj):
            # Of the numbers, only these two will do as text.
            if _text(value, "getboolean() argument") not in ("0", "1") and not value.isalpha():
                raise TclError(f'expected boolean value but got "{value}"')
        return self._boolean(value) == 1

    def splitlist(self, value, /):
        if isinstance(value, tuple):
            return value
        if isinstance(value, list):
            return tuple(value)
        if isinstance(value, Tcl_Obj):
            return value._elements
        if isinstance(value, (bytes, bytearray)):
            return self._split(_base.decode(bytes(value)))
        if not isinstance(value, str):
            kinds = "str, bytes or bytearray"
            raise TypeError(f"splitlist() argument must be {kinds}, not {_type_name(value)}")
        return self._split(value)

    def createcommand(self, name, function, /):
        _text(name, "createcommand() argument 1")
        if not callable(function):
            raise TypeError("command not callable")
        self._trace("proc", name, (), function)
        self._create_command(name, function)

    def deletecommand(self, name, /):
        self._trace("rename", _text(name, "deletecommand() argument"), "")
        self._delete_command(name)

    def createtimerhandler(self, milliseconds, function, /):
        milliseconds = operator.index(milliseconds)
        if not callable(function):
            raise TypeError("bad argument list")
        self._trace("after", milliseconds, function)
        return _start_timer(milliseconds, function)

    def createfilehandler(self, file, mask, function, /):
        descriptor = _descriptor(file)
        if not callable(function):
            raise TypeError("bad argument list")
        self.deletefilehandler(descriptor)
        _watch_file(descriptor, file, operator.index(mask), function)

    def deletefilehandler(self, file, /):
        if token := _file_handlers.pop(_descriptor(file), None):
            token.deletetimerhandler()

    def dooneevent(self, flags=0, /):
        return self._serve(not flags & DONT_WAIT, flags & ALL_EVENTS == IDLE_EVENTS)

    def mainloop(self, threshold=0, /):
        threshold = operator.index(threshold)
        if _Loop.failure is None and self._main_windows() > threshold:
            if _base.blocks or (_base.suspends and can_run_sync()):
                self._loop(threshold)
            elif _Loop.callbacks > 0:
                raise TclError(_base.cannot_wait)
            else:
                _Loop.is_detached = True
                note = f"mainloop returns at once, and the windows stay. {_base.cannot_wait}"
                warnings.warn(note, RuntimeWarning, stacklevel=3)
        failure, _Loop.failure = _Loop.failure, None
        if failure is not None:
            raise failure

    def quit(self):
        self._stop()
        if _Loop.is_detached:
            _base.end_program()


TkappType, TkttType = tkapp, tktimertoken


def create(screenName=None, baseName="", className="Tk", interactive=False, wantobjects=0,
           useTk=True, sync=False, use=None, /):
    if use is not None:
        raise TclError(f'couldn\'t create child of window "{use}"')
    _text(className, "create() argument 3")
    if _host._main_windows() == 0:
        _Loop.is_detached = False
    app = object.__new__(tkapp)
    app._open()
    app.wantobjects(wantobjects)
    app.globalsetvar("argv0", className[:1].lower() + className[1:])
    app.globalsetvar("tcl_interactive", "1" if interactive else "0")
    if useTk:
        app.loadtk()
    return app


def _flatten(items, /):
    if isinstance(items, (tuple, list)):
        return _host._flatten(items)
    if isinstance(items, dict):
        raise TypeError("dict is not a sequence")
    if len(items) > 0:
        raise TypeError("argument must be sequence")
    return ()


def getbusywaitinterval():
    return _busy_wait_interval


def setbusywaitinterval(milliseconds, /):
    global _busy_wait_interval
    if operator.index(milliseconds) < 0:
        raise ValueError("busywaitinterval must be >= 0")
    _busy_wait_interval = milliseconds
`;
