import type { CommandSpec, Outcome, Task } from "@tclts/interp/extension";
import type { Application } from "./application.ts";

/** Makes a command run the bindings of the windows that it maps, unmaps or moves before it ends. */
export function announcing(spec: CommandSpec<Application>): CommandSpec<Application> {
  return announcingIn(spec, (app) => app);
}

/** Does the same for a command with another context, such as a widget. */
export function announcingIn<Context>(
  spec: CommandSpec<Context>,
  applicationOf: (context: Context) => Application,
): CommandSpec<Context> {
  const { arity, usage, rows, run, task } = spec;
  return {
    arity,
    usage,
    rows,
    run(context, args, name) {
      const app = applicationOf(context);
      const { noticeCount } = app.events;
      const outcome = run ? run(context, args, name) : app.engine.run(task(context, args, name));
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
