package org.sojourn.runtime;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.runtime.internal.RecordCodec;
import org.sojourn.runtime.internal.RunPlan;

/**
 * The finished points or samples of one slice, kept in a file as they come in.
 *
 * <p>The file starts with a line that names its format. Entries follow: the plan, the slice, then the points. Each has
 * its length and a CRC-32, so one that a kill cut short is known and computed again.
 */
final class Journal implements AutoCloseable {
    private static final byte[] FORMAT = "sojourn sweep 2\n".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] FORMAT_1 = "sojourn sweep 1\n".getBytes(StandardCharsets.US_ASCII);
    private static final String SUFFIX = ".sweep";

    /** What a file holds whole, in its first {@code length} bytes. */
    record Content(Path file, RunPlan plan, Shard shard, List<RunPlan.Entry> points, long length) {}

    private final Map<Integer, RunPlan.Entry> points = new TreeMap<>();
    private final Path file;
    private FileChannel channel;

    /** Stores nothing. */
    Journal() {
        this.file = null;
    }

    /** Goes on from the points that {@code folder} has of this sweep. Without a folder, nothing is stored. */
    Journal(Optional<Path> folder, RunPlan plan, Shard shard) {
        this.file = folder.map(f -> f.resolve("slice-" + shard.index() + "-of-" + shard.count() + SUFFIX))
                .orElse(null);
        if (file == null) {
            return;
        }
        try {
            Files.createDirectories(folder.get());
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            if (isInUse()) {
                throw new IOException("another run is writing it");
            }
            Optional<Content> earlier =
                    read(file, channel).filter(content -> content.plan().isSameRun(plan));
            long kept = earlier.map(Content::length).orElse(0L);
            // Entries of both formats can stand in one file, which is then of the later one.
            channel.truncate(kept).position(0).write(ByteBuffer.wrap(FORMAT));
            channel.position(Math.max(kept, FORMAT.length));
            // A point may have failed for want of memory, so failed ones are tried again.
            earlier.ifPresent(content ->
                    content.points().stream().filter(p -> !p.hasFailed()).forEach(p -> points.put(p.index(), p)));
            if (earlier.isEmpty()) {
                append(plan);
                append(shard);
            }
        } catch (IOException e) {
            close();
            throw unwritable(e);
        }
    }

    synchronized boolean has(int point) {
        return points.containsKey(point);
    }

    synchronized void add(RunPlan.Entry point) {
        points.put(point.index(), point);
        try {
            if (file != null) {
                append(point);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** All points, in order. The file has then served its purpose, unless it is kept for merging. */
    synchronized List<RunPlan.Entry> finish(boolean keep) {
        close();
        try {
            if (file != null && !keep) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
        return List.copyOf(points.values());
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(f -> f.getFileName().toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(
                    Location.of(folder.toString()),
                    "This is not a folder that can be read.",
                    "Give the folders that --out named.");
        }
    }

    /** Empty if the file ends before its first point could have been written. */
    static Optional<Content> read(Path file) {
        try (FileChannel source = FileChannel.open(file)) {
            return read(file, source);
        } catch (IOException e) {
            throw new InputException(
                    Location.of(file.toString()),
                    "The slice cannot be read (" + e.getMessage() + ").",
                    "Run it again.");
        }
    }

    private static Optional<Content> read(Path file, FileChannel source) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(source)));
        byte[] format = in.readNBytes(FORMAT.length);
        if (!Arrays.equals(format, Arrays.copyOf(FORMAT, format.length)) && !Arrays.equals(format, FORMAT_1)) {
            throw new IOException("it is not a slice in a format that this release knows");
        }
        List<Object> entries = new ArrayList<>();
        long length = format.length;
        for (long size = source.size(); length + 8 <= size; ) {
            int count = in.readInt();
            int crc = in.readInt();
            byte[] bytes = in.readNBytes(Math.max(count, 0));
            if (count <= 0 || bytes.length != count || crc(bytes) != crc) {
                break;
            }
            entries.add(RecordCodec.decode(bytes));
            length += 8 + count;
        }
        if (entries.size() >= 2 && entries.get(0) instanceof RunPlan plan && entries.get(1) instanceof Shard slice) {
            return Optional.of(new Content(
                    file,
                    plan,
                    slice,
                    entries.stream().skip(2).map(RunPlan.Entry.class::cast).toList(),
                    length));
        }
        return Optional.empty();
    }

    private boolean isInUse() {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    private void append(Object entry) throws IOException {
        byte[] bytes = RecordCodec.encode(entry);
        ByteBuffer buffer = ByteBuffer.allocate(8 + bytes.length)
                .putInt(bytes.length)
                .putInt(crc(bytes))
                .put(bytes)
                .flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }

    private static int crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private InputException unwritable(IOException e) {
        return new InputException(
                Location.of(file.toString()),
                "The sweep's points cannot be kept here (" + e.getMessage() + ").",
                "Choose another folder.");
    }
}
