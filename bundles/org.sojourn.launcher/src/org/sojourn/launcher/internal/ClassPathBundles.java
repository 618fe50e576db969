package org.sojourn.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.FrameworkUtilHelper;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Lets the JVM's own class loader serve the bundles that are on its class path (OSGi Connect). Only for that loader can
 * the JVM keep classes and lambdas ready between starts. Equinox still wires them, and a plug-in still has a loader of
 * its own, which sees only what it imports.
 */
public final class ClassPathBundles implements ModuleConnector, FrameworkUtilHelper, BundleActivator {
    /** Static, since {@link org.osgi.framework.FrameworkUtil} makes an instance of its own. */
    private static final Map<String, File> JARS = classPath();

    private static volatile BundleContext framework;

    /** Whether the start script has put the built-in bundles on the class path. */
    static boolean areThere() {
        return JARS.size() > 1;
    }

    private static Map<String, File> classPath() {
        Map<String, File> jars = new HashMap<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry).toAbsolutePath().normalize();
            jars.put(Container.reference(jar), jar.toFile());
        }
        return jars;
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // There is nothing to store.
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        File jar = JARS.get(location);
        return jar == null ? Optional.empty() : Optional.of(new Jar(jar));
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.of(this);
    }

    @Override
    public void start(BundleContext context) {
        framework = context;
    }

    @Override
    public void stop(BundleContext context) {
        framework = null;
    }

    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        BundleContext context = framework;
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (context == null || source == null) {
            return Optional.empty();
        }
        String name = source.getLocation().getPath();
        for (Map.Entry<String, File> jar : JARS.entrySet()) {
            if (name.endsWith("/" + jar.getValue().getName())) {
                return Optional.ofNullable(context.getBundle(jar.getKey()));
            }
        }
        return Optional.empty();
    }

    /** A bundle's files. Equinox opens it when it first needs one. */
    private static final class Jar implements ConnectModule, ConnectContent {
        private final File file;
        private volatile ZipFile zip;

        Jar(File file) {
            this.file = file;
        }

        @Override
        public ConnectContent getContent() {
            return this;
        }

        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.empty(); // so Equinox reads the manifest
        }

        @Override
        public List<String> getEntries() {
            return zip.stream().map(ZipEntry::getName).toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            ZipEntry entry = zip.getEntry(path);
            return entry == null ? Optional.empty() : Optional.of(new Entry(zip, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }

        @Override
        public void open() throws IOException {
            zip = new ZipFile(file);
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }

    private record Entry(ZipFile zip, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return zip.getInputStream(entry);
        }
    }
}
