package org.sojourn.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * What makes later starts quick. An entry is named after all that it depends on, appears by one rename and never
 * changes, and each run works on a copy. So runs may be parallel or killed, and there is never a cache to clear.
 */
final class Cache {
    private static final String CONFIGURATION = "equinox-";
    private static final String SCRATCH = "sojourn-run-";
    private static final int ENTRIES_KEPT = 6;
    private static final Duration ABANDONED_AFTER = Duration.ofDays(7);

    private static final int PATIENCE_SECONDS = 20;

    private final Path folder;
    private final List<Path> scratches = new CopyOnWriteArrayList<>();
    private final Lock writing = new ReentrantLock();

    Cache(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(new Thread(this::deleteScratches));
    }

    /** Until {@link #endWriting}, an interrupt deletes no scratch folder. If one has, this never returns. */
    void beginWriting() {
        writing.lock();
    }

    void endWriting() {
        writing.unlock();
    }

    /** A folder for this run alone, with Equinox's configuration for the fingerprint if there is one. */
    Path checkOut(String fingerprint) throws CannotStart {
        Path area = scratch();
        Path entry = folder.resolve(CONFIGURATION + fingerprint);
        Path copy = area.resolve("configuration");
        // An entry that is gone after the copy was dropped meanwhile, and the copy may lack a part.
        if (!Folders.copy(entry, copy) || !Files.exists(entry)) {
            Folders.delete(copy);
        }
        return area;
    }

    /** Keeps the configuration that a run has made, unless another run was first or the cache is read-only. */
    void checkIn(Path area, String fingerprint) {
        publish(area.resolve("configuration"), folder.resolve(CONFIGURATION + fingerprint), CONFIGURATION);
    }

    /** Renames a finished file or folder into place, and drops the oldest entries whose names start alike. */
    void publish(Path finished, Path entry, String kind) {
        if (!finished.toFile().renameTo(entry.toFile())) {
            return;
        }
        List<File> alike = new ArrayList<>();
        for (File file : Folders.list(folder)) {
            if (file.getName().startsWith(kind)) {
                alike.add(file);
            } else if (file.getName().startsWith(SCRATCH)
                    && System.currentTimeMillis() - file.lastModified() > ABANDONED_AFTER.toMillis()) {
                Folders.delete(file.toPath());
            }
        }
        alike.sort(Comparator.comparingLong(File::lastModified).reversed());
        for (File old : alike.subList(Math.min(ENTRIES_KEPT, alike.size()), alike.size())) {
            // Renamed first, so that no run finds half an entry.
            Path doomed = folder.resolve(SCRATCH + old.getName());
            if (old.renameTo(doomed.toFile())) {
                Folders.delete(doomed);
            }
        }
    }

    /** A new folder that is deleted at exit: in the cache, or among the temporary files if that will not do. */
    Path scratch() throws CannotStart {
        Path scratch = folder.resolve(SCRATCH + Long.toHexString(new Random().nextLong()));
        if (!Container.canWorkIn(scratch) || !scratch.toFile().mkdirs()) {
            try {
                scratch = Files.createTempDirectory(SCRATCH);
            } catch (IOException e) {
                throw new CannotStart("neither " + folder + " nor " + System.getProperty("java.io.tmpdir")
                        + " can be written to. Set SOJOURN_HOME to a folder that can.");
            }
        }
        scratches.add(scratch);
        return scratch;
    }

    /** Keeps the lock, since the JVM is about to halt. A folder whose writer hangs is left for a later run to drop. */
    private void deleteScratches() {
        try {
            if (writing.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                scratches.forEach(Folders::delete);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
