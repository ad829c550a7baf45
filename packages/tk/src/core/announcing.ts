import type { CommandSpec, Outcome, Task } from "@tclts/interp/extension";
import type { Application } from "./application.ts";

/** Makes a command run the bindings of the windows that it maps, unmaps or moves before it ends. */
export function announcing(spec: CommandSpec<Application>): CommandSpec<Application> {
  const { arity, usage } = spec;
  return {
    arity,
    usage,
    run(app, args, name) {
      const { noticeCount } = app.events;
      const outcome = app.delegate(spec, args, name);
      // Under `call` a binding could not wait, so it is left for idle time.
      if (app.events.noticeCount === noticeCount || app.callDepth > 0) return outcome;
      return app.engine.run(thenNotices(app, outcome));
    },
  };
}

function* thenNotices(app: Application, outcome: Outcome): Task {
  const result = yield outcome;
  yield app.events.flushNotices();
  return result;
}
