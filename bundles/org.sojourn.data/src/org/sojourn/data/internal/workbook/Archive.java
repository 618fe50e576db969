package org.sojourn.data.internal.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputFile;

/** The XML parts of a zipped workbook. */
final class Archive implements Closeable {
    private static final long MAX_UNPACKED_BYTES = 512L << 20;

    private final ZipFile zip;
    private final Progress progress;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>();

    /** Refuses an archive that unpacks to too much, whatever sizes it declares. */
    Archive(byte[] bytes, InputFile file, Progress progress) throws IOException {
        this.progress = progress;
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put(key(entry.getName()), entry);
            try (InputStream in = zip.getInputStream(entry)) {
                for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                    progress.check();
                    unpacked += n;
                    if (Math.max(unpacked, entry.getSize()) > MAX_UNPACKED_BYTES) {
                        throw new LimitException(
                                file.name() + " unpacks to more than the limit of 512 MiB.",
                                "Save the sheet that is needed as CSV.");
                    }
                }
            }
        }
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** Shows {@code visitor} the start of each element of a part, if there is such a part. */
    void read(String part, XmlCursor.Visitor visitor) throws IOException, XMLStreamException {
        if (has(part)) {
            XMLInputFactory factory = new InputFactoryImpl();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            try (InputStream in = zip.getInputStream(parts.get(key(part)))) {
                new XmlCursor(factory.createXMLStreamReader(in), progress).visitAll(visitor);
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String part) {
        return part.toLowerCase(Locale.ROOT).replace('\\', '/').replaceFirst("^/", "");
    }
}
