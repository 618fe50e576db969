package org.sojourn.cli.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.sojourn.runtime.Catalog;

/** The headless Equinox application. Its return value is the exit code. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Spares every start picocli's search for types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        // The console has its own stream. What a plug-in or a library prints must not get among the results.
        System.setOut(System.err);
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return new Cli(Catalog.fromRegistry(), Console.system()).execute(arguments);
    }

    @Override
    public void stop() {
        // An interrupt ends the JVM, and no file is ever left half written.
    }
}
