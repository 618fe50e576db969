package org.sojourn.runtime.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;

/**
 * The records of a sweep as bytes, exact to the last bit. Each value starts with a tag. A record is stored with its own
 * name and those of its components, which are spelt out where its type first occurs, so their order is free to change.
 */
public final class RecordCodec {
    private static final int REAL = 0;
    private static final int DOUBLE = 1;
    private static final int INTEGER = 2;
    private static final int BOOLEAN = 3;
    private static final int STRING = 4;
    private static final int LIST = 5;
    private static final int MAP = 6;
    /** This and the tags up to {@link #RECORD} are those of format 1, which are only read. */
    private static final int STYLE = 7;

    private static final int RECORD = 64;
    private static final int ENUM = 65;
    private static final int DOUBLES = 66;
    private static final int OPTIONAL = 67;

    private RecordCodec() {}

    public static byte[] encode(Object record) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new Encoder(new DataOutputStream(bytes), new HashMap<>()).write(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    public static Object decode(byte[] bytes) throws IOException {
        try {
            return new Decoder(new DataInputStream(new ByteArrayInputStream(bytes)), new ArrayList<>()).read();
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException("it is damaged, or from a later release", e);
        }
    }

    private record Encoder(DataOutputStream out, Map<Class<?>, Integer> seen) {
        void write(Object value) throws IOException, ReflectiveOperationException {
            switch (value) {
                case Datum.Real real -> tagged(REAL).writeDouble(real.value());
                case Double number -> tagged(DOUBLE).writeDouble(number);
                case Integer number -> tagged(INTEGER).writeInt(number);
                case Boolean flag -> tagged(BOOLEAN).writeBoolean(flag);
                case String text -> bytes(STRING, text.getBytes(StandardCharsets.UTF_8));
                case double[] numbers -> {
                    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length);
                    buffer.asDoubleBuffer().put(numbers);
                    bytes(DOUBLES, buffer.array());
                }
                case List<?> list -> items(LIST, list);
                case Optional<?> optional -> items(OPTIONAL, optional.stream().toList());
                case Map<?, ?> map -> {
                    tagged(MAP);
                    write(map.entrySet().stream()
                            .flatMap(e -> Stream.<Object>of(e.getKey(), e.getValue()))
                            .toList());
                }
                case Enum<?> constant ->
                    items(ENUM, List.of(StoredTypes.name(constant.getDeclaringClass()), constant.name()));
                default -> components(value);
            }
        }

        private void components(Object record) throws IOException, ReflectiveOperationException {
            Class<?> type = record.getClass();
            boolean first = seen.putIfAbsent(type, seen.size()) == null;
            tagged(RECORD).writeShort(seen.get(type));
            if (first) {
                write(StoredTypes.layout(type));
            }
            for (RecordComponent component : type.getRecordComponents()) {
                write(component.getAccessor().invoke(record));
            }
        }

        private void items(int tag, List<?> items) throws IOException, ReflectiveOperationException {
            tagged(tag).writeInt(items.size());
            for (Object item : items) {
                write(item);
            }
        }

        private void bytes(int tag, byte[] bytes) throws IOException {
            tagged(tag).writeInt(bytes.length);
            out.write(bytes);
        }

        private DataOutputStream tagged(int tag) throws IOException {
            out.writeByte(tag);
            return out;
        }
    }

    private record Decoder(DataInputStream in, List<String> layouts) {
        Object read() throws IOException, ReflectiveOperationException {
            int tag = in.readUnsignedByte();
            return switch (tag) {
                case REAL -> Datum.of(in.readDouble());
                case DOUBLE -> in.readDouble();
                case INTEGER -> in.readInt();
                case BOOLEAN -> in.readBoolean();
                case STRING -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
                case DOUBLES -> doubles(in.readNBytes(in.readInt()));
                case LIST -> items();
                case OPTIONAL -> items().stream().findFirst();
                case MAP -> map((List<?>) read());
                case STYLE -> Plot.Style.valueOf((String) read());
                case ENUM -> {
                    List<Object> names = items();
                    yield StoredTypes.constant((String) names.getFirst(), (String) names.getLast());
                }
                case RECORD -> {
                    int index = in.readUnsignedShort();
                    if (index == layouts.size()) {
                        layouts.add((String) read());
                    }
                    yield components(layouts.get(index));
                }
                default -> components(StoredTypes.FORMAT_1.get(tag - STYLE - 1));
            };
        }

        private Object components(String layout) throws IOException, ReflectiveOperationException {
            String[] names = layout.split(" ");
            Map<String, Object> components = new HashMap<>();
            for (int i = 1; i < names.length; i++) {
                components.put(names[i], read());
            }
            return StoredTypes.construct(names[0], components);
        }

        private List<Object> items() throws IOException, ReflectiveOperationException {
            List<Object> items = new ArrayList<>();
            for (int count = in.readInt(); items.size() < count; ) {
                items.add(read());
            }
            return items;
        }

        private static double[] doubles(byte[] bytes) {
            double[] numbers = new double[bytes.length / Double.BYTES];
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
            return numbers;
        }

        private static Map<Object, Object> map(List<?> flat) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (Iterator<?> next = flat.iterator(); next.hasNext(); ) {
                map.put(next.next(), next.next());
            }
            return map;
        }
    }
}
