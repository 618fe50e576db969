package org.sojourn.cli.internal;

import org.sojourn.runtime.Catalog;

/** The command line on a plain class path, for debuggers and profilers. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new Cli(Catalog.fromClassPath(), Console.system()).execute(arguments));
    }
}
