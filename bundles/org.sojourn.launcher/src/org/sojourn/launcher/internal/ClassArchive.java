package org.sojourn.launcher.internal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * The JVM's class-data archive, which spares later starts the parsing and checking of classes. The JVM's own
 * {@code -XX:+AutoCreateSharedArchive} writes it in place, where a parallel run could map half of it.
 */
final class ClassArchive {
    private ClassArchive() {}

    /** The start script names the archive in a system property when it finds none. */
    static void writeIfAsked(Cache cache) throws CannotStart {
        String archive = System.getProperty("sojourn.archive");
        if (archive == null) {
            return;
        }
        cache.beginWriting();
        try {
            write(Path.of(archive), cache);
        } finally {
            cache.endWriting();
        }
    }

    private static void write(Path archive, Cache cache) throws CannotStart {
        Path draft = cache.scratch().resolve("classes");
        // The JDK announces the archive on standard output, which belongs to the result.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "vmCds",
                            new Object[] {new String[] {"dynamic_dump", '"' + draft.toString() + '"'}},
                            new String[] {String[].class.getName()});
        } catch (JMException | RuntimeException | LinkageError | OutOfMemoryError e) {
            return; // Not every JVM can, and the product only starts more slowly without.
        }
        cache.publish(draft, archive, "classes-");
    }
}
