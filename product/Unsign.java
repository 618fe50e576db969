import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Manifest;

/**
 * Takes the signatures off the jars in the given folders. On the class path the JVM would check them at every start,
 * and they bar a jar from its archives of classes. The p2 repository keeps the signed jars.
 */
public final class Unsign {
    private Unsign() {}

    public static void main(String[] folders) throws IOException {
        for (String folder : folders) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(folder), "*.jar")) {
                for (Path jar : jars) {
                    unsign(jar);
                }
            }
        }
    }

    private static void unsign(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                DirectoryStream<Path> signatures = Files.newDirectoryStream(zip.getPath("META-INF"), "*.{SF,RSA}")) {
            boolean signed = false;
            for (Path signature : signatures) {
                signed |= Files.deleteIfExists(signature);
            }
            if (signed) {
                dropDigests(zip.getPath("META-INF/MANIFEST.MF"));
            }
        }
    }

    private static void dropDigests(Path file) throws IOException {
        Manifest manifest;
        try (InputStream in = Files.newInputStream(file)) {
            manifest = new Manifest(in);
        }
        manifest.getEntries().clear();
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }
}
