package org.sojourn.runtime.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.Bundle;

/** Finds the packages that a plug-in's classes name and its bundle cannot see, which would fail in the middle of a run. */
public final class MissingImports {
    private static final int TEXT = 1;
    private static final int CLASS = 7;

    private MissingImports() {}

    /**
     * Why the plug-in is unfit, if it lacks a package of Sojourn's, or one that is used beside its declared classes. A
     * library that is packed into it may name what it never needs, so the rest is only warned of.
     */
    public static Optional<String> check(PluginJar plugin, Consumer<String> warnings) {
        Bundle bundle = plugin.bundle().orElseThrow();
        List<String> own = plugin.extensions().stream()
                .map(extension -> packageOf(extension.attributes().apply("class")))
                .toList();
        Map<String, Boolean> visible = new HashMap<>();
        Set<String> needed = new TreeSet<>();
        Set<String> doubtful = new TreeSet<>();
        references(plugin).forEach((user, used) -> {
            for (String name : used) {
                if (!visible.computeIfAbsent(name, key -> isVisible(key, bundle))) {
                    boolean certain = name.startsWith("org.sojourn.") || own.contains(packageOf(user));
                    (certain ? needed : doubtful).add(packageOf(name));
                }
            }
        });
        if (needed.isEmpty() && !doubtful.isEmpty()) {
            warnings.accept(
                    "Warning: " + plugin.name() + " uses " + describe(doubtful) + " It fails if it needs that.");
        }
        return needed.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "it uses " + describe(needed) + " Add that to Import-Package in its META-INF/MANIFEST.MF.");
    }

    private static String describe(Set<String> packages) {
        return (packages.size() == 1 ? "the package " : "the packages ") + String.join(", ", packages)
                + ", which it neither holds nor imports.";
    }

    private static boolean isVisible(String className, Bundle bundle) {
        try {
            bundle.loadClass(className);
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        } catch (LinkageError e) {
            return true; // It is there. What it lacks in turn is found where it is named.
        }
    }

    /** For each class in the jar, the classes outside it that it names. */
    private static Map<String, List<String>> references(PluginJar plugin) {
        Map<String, List<String>> references = new HashMap<>();
        try (JarFile jar = new JarFile(plugin.file().toFile(), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        references.put(
                                entry.getName().replaceFirst("\\.class$", "").replace('/', '.'), namedClasses(in));
                    }
                }
            }
        } catch (IOException e) {
            return Map.of(); // A damaged class is reported when it is loaded.
        }
        Set<String> held = new HashSet<>(references.keySet());
        references
                .values()
                .forEach(used ->
                        used.removeIf(name -> held.contains(name) || name.startsWith("java.") || !name.contains(".")));
        return references;
    }

    /** Reads the constant pool, as section 4.4 of the JVM's specification lays it out. */
    private static List<String> namedClasses(InputStream classFile) throws IOException {
        DataInputStream in = new DataInputStream(classFile);
        in.skipNBytes(8);
        int count = in.readUnsignedShort();
        Map<Integer, String> texts = new HashMap<>();
        List<Integer> classes = new ArrayList<>();
        for (int index = 1; index < count; index++) {
            switch (in.readUnsignedByte()) {
                case TEXT -> texts.put(index, in.readUTF());
                case CLASS -> classes.add(in.readUnsignedShort());
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    in.skipNBytes(8);
                    index++; // A long or a double takes two places.
                }
                default -> in.skipNBytes(4);
            }
        }
        List<String> names = new ArrayList<>();
        for (int index : classes) {
            names.add(texts.getOrDefault(index, "").replaceAll("^\\[+L|;$", "").replace('/', '.'));
        }
        return names;
    }

    private static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }
}
