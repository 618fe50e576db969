package org.sojourn.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.result.Attachment;

/** Writes files whole or not at all: beside their place first, and then renamed. A failure is an {@link InputException}. */
public final class OutputFiles {
    private interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Writes text as UTF-8. Missing folders are made. */
    public static void write(Path file, Attachment.Content content) {
        replace(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void write(Path file, byte[] content) {
        replace(file, out -> out.write(content));
    }

    /** Makes a folder, so that a long run does not end by finding that it cannot write. */
    public static void prepareFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    private static void replace(Path file, Bytes content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    content.writeTo(device); // such as /dev/stdout, which must not be replaced
                }
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            prepareFolder(target.getParent());
            Path temporary = target.resolveSibling(
                    ".sojourn-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            temporary.toFile().deleteOnExit();
            try {
                try (FileChannel channel =
                        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    content.writeTo(Channels.newOutputStream(channel));
                    channel.force(false);
                }
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static InputException unwritable(Path path, IOException e) {
        String reason =
                switch (e) {
                    case AccessDeniedException denied -> "permission denied";
                    case FileAlreadyExistsException exists -> exists.getFile() + " is a file, not a folder";
                    case FileSystemException system ->
                        Objects.toString(system.getReason(), "its folder cannot be made");
                    default -> e.getMessage();
                };
        return new InputException(
                Location.of(path.toString()), "This cannot be written (" + reason + ").", "Choose another place.");
    }
}
