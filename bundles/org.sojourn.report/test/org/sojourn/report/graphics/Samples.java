package org.sojourn.report.graphics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Small results to draw, and a strict reader for what is drawn. */
public final class Samples {
    /** Markup, an entity, control characters, half a surrogate pair and a format specifier. */
    public static final String AWKWARD = "<script>\"&amp;]]>\u0000\u001b\ud800\uffff %s $1";

    /** What a reader should get back from {@link #AWKWARD}. */
    public static final String AWKWARD_AS_TEXT = "<script>\"&amp;]]>\ufffd\ufffd\ufffd\ufffd %s $1";

    static final Plot.Axis X = new Plot.Axis("Time", Unit.TIME, false);
    static final Plot.Axis Y = Plot.Axis.of("Share");
    static final Plot.Series LINE = Plot.Series.line("data", "x", "y");

    private Samples() {}

    /** Fails unless the text is well-formed XML. */
    public static Document parse(String xml) {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)));
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(e);
        }
    }

    static Column numbers(String name, double... values) {
        return Column.of(Quantity.of(name, name.toUpperCase(Locale.ROOT)), values);
    }

    static Column numbers(String name, int count, IntToDoubleFunction value) {
        return numbers(name, IntStream.range(0, count).mapToDouble(value).toArray());
    }

    static Column texts(String name, String... values) {
        return Column.ofTexts(Quantity.of(name, name.toUpperCase(Locale.ROOT)), List.of(values));
    }

    static Plot plot(Plot.Series... series) {
        return Plot.of("plot", "Title", X, Y, series);
    }

    static Chart chart(Plot plot, Column... columns) {
        return Chart.of(
                plot, Result.builder().table(Table.of("data", "Data", columns)).build(), new TimeScale("h"));
    }

    static <T> List<T> figures(Scene scene, Class<T> kind) {
        return scene.figures().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static List<String> words(Scene scene) {
        return figures(scene, Scene.Text.class).stream().map(Scene.Text::text).toList();
    }

    /** Also fails on NaN. */
    static void assertWithinBounds(Scene scene) {
        for (Scene.Figure figure : scene.figures()) {
            double[] points =
                    switch (figure) {
                        case Scene.Line line -> line.points();
                        case Scene.Box box ->
                            new double[] {box.x(), box.y(), box.x() + box.width(), box.y() + box.height()};
                        case Scene.Text text -> {
                            double width = text.upright() ? Lettering.width(text.text(), text.size()) : 0;
                            double left = text.x() - width * text.anchor().ordinal() / 2;
                            yield new double[] {left, text.y(), left + width, text.y()};
                        }
                    };
            for (int i = 0; i < points.length; i++) {
                assertTrue(
                        points[i] >= 0 && points[i] <= (i % 2 == 0 ? scene.width() : scene.height()),
                        () -> figure + " at " + Arrays.toString(points));
            }
        }
    }
}
