package org.sojourn.data;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;

/** Writes sample files into a folder and reads them as a model would. Settings are written as {@code key=value}. */
record Samples(Path folder) {
    static final Parameter<DataSource> DATA = Parameter.of("data", "Data", DataSource.TYPE, "The table.");
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** A number in a workbook with the built-in format 22, a date with its time. */
    record SerialDate(double days) {}

    /** A cell of a workbook as it is stored. The style 2 is [h]:mm, and 3 is per cent. */
    record Stored(String xml) {}

    DataTable table(String text, String... settings) {
        return table(text.getBytes(StandardCharsets.UTF_8), settings);
    }

    DataTable table(byte[] bytes, String... settings) {
        return DataTable.read(request(bytes, settings), DATA, Progress.NONE);
    }

    double[] numbers(String text, String... settings) {
        return table(text, settings).column().numbers(Range.ANY);
    }

    DataMatrix matrix(byte[] bytes) {
        Request request = request(bytes);
        return DataMatrix.read(request.get(DATA).file().orElseThrow(), request, Progress.NONE);
    }

    Request request(byte[] bytes, String... settings) {
        try {
            Path file = Files.write(folder.resolve("sample"), bytes);
            return request(new Node.Scalar(file.toString(), Location.COMMAND_LINE), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Request request(Node data, String... settings) {
        Node.Mapping study = new Node.Mapping(Map.of("data", data), Location.COMMAND_LINE);
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            study = study.with(parts[0], node(parts[1]));
        }
        List<Parameter<?>> parameters = new ArrayList<>(List.of(DATA, DataParameters.COLUMN));
        parameters.addAll(DataParameters.TABLE);
        Problems problems = new Problems();
        Request request = Request.read(parameters, study, problems);
        problems.throwIfAny();
        return request;
    }

    /** A value, or {@code key=value} for a mapping. */
    private static Node node(String text) {
        String[] parts = text.split("=", 2);
        return parts.length == 1
                ? new Node.Scalar(text, Location.COMMAND_LINE)
                : new Node.Mapping(Map.of(parts[0], node(parts[1])), Location.COMMAND_LINE);
    }

    static void assertRefused(Runnable reading, String... parts) {
        String message = assertThrows(InputException.class, reading::run).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }

    /** A workbook whose sheets are named S1, S2 and so on. An empty text is an empty cell. */
    static byte[] workbook(Object[][]... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int s = 1; s <= sheets.length; s++) {
            names.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(s));
            relations.append("<Relationship Id='r%d' Target='s%<d.xml'/>".formatted(s));
            parts.put(
                    "xl/s" + s + ".xml",
                    "<worksheet xmlns='" + MAIN + "'><sheetData>" + rows(sheets[s - 1]) + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='10'/></cellXfs></styleSheet>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        return zip(parts);
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String rows(Object[][] rows) {
        StringBuilder xml = new StringBuilder();
        for (int r = 0; r < rows.length; r++) {
            xml.append("<row r='").append(r + 1).append("'>");
            for (Object cell : rows[r]) {
                xml.append(
                        switch (cell) {
                            case SerialDate date -> "<c s='1'><v>" + date.days() + "</v></c>";
                            case Stored stored -> stored.xml();
                            case Number number -> "<c><v>" + number + "</v></c>";
                            default -> "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
                        });
            }
            xml.append("</row>");
        }
        return xml.toString();
    }
}
