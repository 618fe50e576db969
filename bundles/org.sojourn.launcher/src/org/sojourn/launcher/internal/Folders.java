package org.sojourn.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Operations on whole folders, with the classes that the JVM has loaded anyway. */
final class Folders {
    private Folders() {}

    /** Empty for anything but a readable folder. */
    static List<File> list(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null ? List.of() : List.of(files);
    }

    static boolean makeWritable(Path folder) {
        return folder.toFile().mkdirs() || Files.isDirectory(folder) && Files.isWritable(folder);
    }

    /** Tells whether all was copied. */
    static boolean copy(Path from, Path to) {
        try {
            Files.copy(from, to);
        } catch (IOException e) {
            return false;
        }
        for (File file : list(from)) {
            if (!copy(file.toPath(), to.resolve(file.getName()))) {
                return false;
            }
        }
        return true;
    }

    /** Deletes as much as it can, and follows no link. */
    static void delete(Path path) {
        if (!Files.isSymbolicLink(path)) {
            for (File file : list(path)) {
                delete(file.toPath());
            }
        }
        path.toFile().delete();
    }
}
