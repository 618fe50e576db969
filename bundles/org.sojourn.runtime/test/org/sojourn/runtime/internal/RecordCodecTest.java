package org.sojourn.runtime.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Plot;

class RecordCodecTest {
    @Test
    void readsComponentsByTheirNamesInAnyOrder() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(new byte[] {64, 0, 0});
        for (String text : List.of("Note text warning", "Mind it.")) {
            out.writeByte(4);
            out.writeInt(text.length());
            out.writeBytes(text);
        }
        out.write(new byte[] {3, 1});
        assertEquals(new Note(true, "Mind it."), RecordCodec.decode(bytes.toByteArray()));
    }

    @Test
    void readsARecordOfFormat1ThatHasSinceGainedComponents() throws IOException {
        byte[] parallel = {27, 2, 0, 0, 0, 2, 5, 0, 0, 0, 0};
        assertEquals(new Diagram.Block.Parallel(2, List.of(), false), RecordCodec.decode(parallel));
    }

    @Test
    void damagedBytesAreAnErrorOfReading() throws IOException {
        Plot plot =
                Plot.of("p", "Plot", Plot.Axis.of("x").log(), Plot.Axis.of("y"), Plot.Series.band("t", "x", "a", "b"));
        byte[] bytes = RecordCodec.encode(plot);
        assertEquals(plot, RecordCodec.decode(bytes));
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThrows(IOException.class, () -> RecordCodec.decode(cut));
        }
    }
}
