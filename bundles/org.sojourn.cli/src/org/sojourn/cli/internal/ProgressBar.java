package org.sojourn.cli.internal;

import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;

/** One line on a terminal, for work that takes over a second. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long DELAY = 1_000_000_000L;
    private static final long INTERVAL = 200_000_000L;
    private static final int CELLS = 20;

    private final Console console;
    private volatile long due = System.nanoTime() + DELAY;
    private int drawn;

    ProgressBar(Console console) {
        this.console = console;
    }

    @Override
    public void show(String task, double fraction) {
        if (console.terminal() && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + INTERVAL;
            int done = (int) Math.round(CELLS * Math.min(fraction, 1));
            String bar = fraction >= 0
                    ? "[" + "#".repeat(done) + ".".repeat(CELLS - done) + "] " + (int) (100 * Math.min(fraction, 1))
                            + " % "
                    : "";
            String line = bar + Words.printable(task);
            draw(line.substring(0, Math.min(line.length(), 79)));
        }
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            draw("");
        }
    }

    private synchronized void draw(String line) {
        console.err().print(line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        console.err().flush();
        drawn = line.length();
    }
}
