package org.sojourn.runtime.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.runtime.Shard;

/** The records of a sweep as bytes, exact to the last bit. A record is its tag followed by its components. */
public final class RecordCodec {
    /** A type's tag is its place in this list. Stored slices depend on it, so only ever add at the end. */
    private static final List<Class<?>> TYPES = List.of(
            Datum.Real.class,
            Double.class,
            Integer.class,
            Boolean.class,
            String.class,
            List.class,
            Map.class,
            Plot.Style.class,
            Datum.Text.class,
            Datum.Group.class,
            Datum.Sequence.class,
            Datum.Missing.class,
            Unit.class,
            Quantity.class,
            Value.class,
            Column.class,
            Table.class,
            Plot.class,
            Plot.Axis.class,
            Plot.Series.class,
            Plot.Marker.Point.class,
            Plot.Marker.Segment.class,
            Plot.Marker.Vertical.class,
            Plot.Marker.Horizontal.class,
            Diagram.Blocks.class,
            Diagram.Block.Leaf.class,
            Diagram.Block.Series.class,
            Diagram.Block.Parallel.class,
            Diagram.Graph.class,
            Diagram.Vertex.class,
            Diagram.Edge.class,
            Note.class,
            Accuracy.class,
            TimeScale.class,
            Outcome.Provenance.class,
            SweepAxis.class,
            SweepPlan.class,
            SweepPoint.class,
            Shard.class);

    private RecordCodec() {}

    public static byte[] encode(Record value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(value, new DataOutputStream(bytes));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    public static Object decode(byte[] bytes) throws IOException {
        try {
            return read(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (ReflectiveOperationException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("it is damaged", e);
        }
    }

    private static void write(Object value, DataOutputStream out) throws IOException, ReflectiveOperationException {
        int tag = 0;
        while (!TYPES.get(tag).isInstance(value)) {
            tag++;
        }
        out.writeByte(tag);
        switch (value) {
            case Datum.Real real -> out.writeDouble(real.value());
            case Double number -> out.writeDouble(number);
            case Integer number -> out.writeInt(number);
            case Boolean flag -> out.writeBoolean(flag);
            case String text -> {
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
            case List<?> list -> {
                out.writeInt(list.size());
                for (Object item : list) {
                    write(item, out);
                }
            }
            case Map<?, ?> map ->
                write(
                        map.entrySet().stream()
                                .flatMap(e -> Stream.<Object>of(e.getKey(), e.getValue()))
                                .toList(),
                        out);
            case Plot.Style style -> write(style.name(), out);
            default -> {
                for (RecordComponent component : value.getClass().getRecordComponents()) {
                    write(component.getAccessor().invoke(value), out);
                }
            }
        }
    }

    private static Object read(DataInputStream in) throws IOException, ReflectiveOperationException {
        int tag = in.readUnsignedByte();
        return switch (tag) {
            case 0 -> Datum.of(in.readDouble());
            case 1 -> in.readDouble();
            case 2 -> in.readInt();
            case 3 -> in.readBoolean();
            case 4 -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            case 5 -> read(in, in.readInt());
            case 6 -> {
                Map<Object, Object> map = new LinkedHashMap<>();
                for (Iterator<?> flat = ((List<?>) read(in)).iterator(); flat.hasNext(); ) {
                    map.put(flat.next(), flat.next());
                }
                yield map;
            }
            case 7 -> Plot.Style.valueOf((String) read(in));
            default -> {
                Class<?>[] components = Stream.of(TYPES.get(tag).getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new);
                yield TYPES.get(tag)
                        .getConstructor(components)
                        .newInstance(read(in, components.length).toArray());
            }
        };
    }

    private static List<Object> read(DataInputStream in, int count) throws IOException, ReflectiveOperationException {
        List<Object> items = new ArrayList<>();
        while (items.size() < count) {
            items.add(read(in));
        }
        return items;
    }
}
