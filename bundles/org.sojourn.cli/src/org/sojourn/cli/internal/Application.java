package org.sojourn.cli.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.sojourn.runtime.Catalog;

/** The headless Equinox application. Its return value is the exit code. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return new Cli(Catalog.fromRegistry(), Console.system()).execute(arguments);
    }

    @Override
    public void stop() {
        // An interrupt ends the JVM, and no file is ever left half written.
    }
}
