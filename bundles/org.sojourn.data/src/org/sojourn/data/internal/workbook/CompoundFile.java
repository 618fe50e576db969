package org.sojourn.data.internal.workbook;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** The container of an xls workbook (MS-CFB): named streams, each a chain of sectors. Damage is a runtime exception. */
final class CompoundFile {
    private static final int ENTRY = 128;
    private static final int SMALL_SECTOR = 64;
    private static final int SMALL_STREAM = 4096;

    private final byte[] bytes;
    private final ByteBuffer header;
    private final int sector;
    private final IntBuffer next;

    CompoundFile(byte[] bytes) {
        this.bytes = bytes;
        header = wrap(bytes);
        sector = header.getShort(0x1E) == 12 ? 4096 : 512;
        // The header lists the first 109 sectors of the table of chains; each further list ends with the next one's
        // place.
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        int at = 0x4C;
        int end = 0x200;
        int more = header.getInt(0x44);
        for (int i = Math.min(header.getInt(0x2C), bytes.length / sector); i > 0; i--, at += 4) {
            if (at == end) {
                at = (more + 1) * sector;
                end = at + sector - 4;
                more = header.getInt(end);
            }
            int from = (header.getInt(at) + 1) * sector;
            table.writeBytes(Arrays.copyOfRange(bytes, from, from + sector));
        }
        next = wrap(table.toByteArray()).asIntBuffer();
    }

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The first stream of this name. */
    Optional<ByteBuffer> stream(String name) {
        ByteBuffer directory = wrap(chain(header.getInt(0x30)));
        for (int at = 0; at + ENTRY <= directory.limit(); at += ENTRY) {
            if (new String(directory.array(), at, 2 * name.length() + 2, StandardCharsets.UTF_16LE)
                    .equalsIgnoreCase(name + '\0')) {
                int first = directory.getInt(at + 0x74);
                // Small streams lie in small sectors, inside the stream of the first entry.
                return Optional.of(wrap(
                        directory.getInt(at + 0x78) >= SMALL_STREAM
                                ? chain(first)
                                : chain(
                                        chain(directory.getInt(0x74)),
                                        0,
                                        SMALL_SECTOR,
                                        wrap(chain(header.getInt(0x3C))).asIntBuffer(),
                                        first)));
            }
        }
        return Optional.empty();
    }

    private byte[] chain(int first) {
        return chain(bytes, sector, sector, next, first);
    }

    private static byte[] chain(byte[] store, int offset, int size, IntBuffer next, int first) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int i = first; i >= 0; i = next.get(i)) {
            if (out.size() > store.length) {
                throw new IllegalStateException("a chain of sectors is a loop");
            }
            out.writeBytes(Arrays.copyOfRange(store, offset + i * size, offset + (i + 1) * size));
        }
        return out.toByteArray();
    }
}
