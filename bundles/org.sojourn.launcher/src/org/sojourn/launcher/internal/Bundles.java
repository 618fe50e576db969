package org.sojourn.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The jars of one start.
 *
 * @param builtIn from the installation
 * @param added the user's plug-ins, which may be anything
 */
record Bundles(List<Path> builtIn, List<Path> added) {
    static Bundles headless(Path installation, Path home) {
        return new Bundles(jars(installation.resolve("plugins")), jars(home.resolve("plugins")));
    }

    static Bundles desktop(Path installation, Path home) throws CannotStart {
        List<Path> all = jars(installation.resolve("plugins/desktop"));
        if (all.isEmpty()) {
            throw new CannotStart("this is the headless edition, which has no workbench."
                    + " Unpack the archive for Linux, Windows or macOS to get it.");
        }
        Bundles headless = headless(installation, home);
        all.addAll(0, headless.builtIn);
        return new Bundles(all, headless.added);
    }

    /** Changes with the Java runtime, and when a jar is added, removed, replaced or moved. */
    String fingerprint() throws IOException {
        StringBuilder text = new StringBuilder(System.getProperty("java.home"))
                .append(System.getProperty("java.vm.version"))
                .append(System.getProperty("os.arch"))
                .append(ClassPathBundles.areThere());
        for (List<Path> jars : List.of(builtIn, added)) {
            for (Path jar : jars) {
                BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
                text.append('\n').append(jar).append(' ').append(file.size()).append(' ');
                text.append(file.lastModifiedTime().toMillis());
            }
        }
        // Two independent 32-bit sums, since a message digest is slow to load.
        CRC32 sum = new CRC32();
        sum.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(
                sum.getValue() << 32 | Integer.toUnsignedLong(text.toString().hashCode()));
    }

    private static List<Path> jars(Path folder) {
        List<Path> jars = new ArrayList<>();
        for (File file : Folders.list(folder)) {
            if (file.getName().endsWith(".jar") && file.isFile()) {
                jars.add(file.toPath());
            }
        }
        Collections.sort(jars);
        return jars;
    }
}
