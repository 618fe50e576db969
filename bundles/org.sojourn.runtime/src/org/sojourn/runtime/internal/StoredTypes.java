package org.sojourn.runtime.internal;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.runtime.Shard;
import org.sojourn.runtime.internal.sampling.Sample;
import org.sojourn.runtime.internal.sampling.SamplePlan;

/**
 * The records and enums that a slice may hold: all that can be reached from its plan and its points. Stored slices
 * depend on their names and on those of their components.
 */
final class StoredTypes {
    /** Format 1 stored no names. These are its layouts, in the order of their tags. */
    static final List<String> FORMAT_1 = List.of(
            "Datum.Text value",
            "Datum.Group entries",
            "Datum.Sequence items",
            "Datum.Missing",
            "Unit symbol",
            "Quantity name label unit complement",
            "Value quantity datum",
            "Column quantity cells",
            "Table name title columns",
            "Plot name title x y series markers",
            "Plot.Axis label unit logarithmic",
            "Plot.Series table x y style upper by",
            "Plot.Marker.Point label x y",
            "Plot.Marker.Segment label x1 y1 x2 y2",
            "Plot.Marker.Vertical label x",
            "Plot.Marker.Horizontal label y",
            "Diagram.Blocks name title root",
            "Diagram.Block.Leaf label detail count",
            "Diagram.Block.Series parts",
            "Diagram.Block.Parallel needed parts",
            "Diagram.Graph name title vertices edges",
            "Diagram.Vertex label down initial",
            "Diagram.Edge from to label",
            "Note warning text",
            "Accuracy subject method relativeError",
            "TimeScale name",
            "Outcome.Provenance solver inputs checksums",
            "SweepAxis quantity values logarithmic",
            "SweepPlan model title timeScale provenance axes notes",
            "SweepPoint index error values tables plots diagrams notes accuracy",
            "Shard index count");

    private static final Map<String, Class<?>> BY_NAME = new HashMap<>();

    static {
        Stream.of(SweepPlan.class, SweepPoint.class, SamplePlan.class, Sample.class, Shard.class)
                .forEach(StoredTypes::add);
    }

    private StoredTypes() {}

    /** Such as {@code Plot.Axis}. */
    static String name(Class<?> type) {
        return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
    }

    /** The name of a record and those of its components, between spaces. */
    static String layout(Class<?> record) {
        return Stream.concat(
                        Stream.of(name(record)),
                        Stream.of(record.getRecordComponents()).map(RecordComponent::getName))
                .collect(Collectors.joining(" "));
    }

    /** A record that has gained components since it was stored is made by its old constructor. */
    static Object construct(String name, Map<String, Object> components) throws ReflectiveOperationException {
        Class<?> type = Objects.requireNonNull(BY_NAME.get(name), name);
        List<RecordComponent> stored = Stream.of(type.getRecordComponents())
                .filter(component -> components.containsKey(component.getName()))
                .toList();
        return type.getConstructor(stored.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                .newInstance(
                        stored.stream().map(c -> components.get(c.getName())).toArray());
    }

    static Object constant(String type, String name) {
        return Stream.of(BY_NAME.get(type).getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void add(Type type) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(StoredTypes::add);
        } else if (type instanceof Class<?> plain
                && plain.getName().startsWith("org.sojourn.")
                && BY_NAME.putIfAbsent(name(plain), plain) == null) {
            if (plain.isRecord()) {
                Stream.of(plain.getRecordComponents()).forEach(component -> add(component.getGenericType()));
            } else if (plain.isSealed() && !plain.isEnum()) {
                Stream.of(plain.getPermittedSubclasses()).forEach(StoredTypes::add);
            }
        }
    }
}
