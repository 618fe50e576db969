package org.sojourn.data.internal.workbook;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.data.internal.Cell;

/**
 * Reads the values of an Excel 97 to 2003 workbook (MS-XLS, BIFF8). A dozen kinds of record hold them all; Apache POI
 * would bring several megabytes and a logging framework for those.
 */
final class XlsReader {
    private static final int FORMULA = 0x06;
    private static final int END = 0x0A;
    private static final int DATE_1904 = 0x22;
    private static final int PASSWORD = 0x2F;
    private static final int CONTINUE = 0x3C;
    private static final int SHEET = 0x85;
    private static final int SHORT_NUMBERS = 0xBD;
    private static final int STYLE = 0xE0;
    private static final int SHARED_TEXTS = 0xFC;
    private static final int SHARED_TEXT = 0xFD;
    private static final int NUMBER = 0x203;
    private static final int TEXT = 0x204;
    private static final int TRUTH_OR_ERROR = 0x205;
    private static final int FORMULA_TEXT = 0x207;
    private static final int ROW = 0x208;
    private static final int SHORT_NUMBER = 0x27E;
    private static final int FORMAT = 0x41E;
    private static final int BEGIN = 0x809;
    private static final int BIFF8 = 0x600;

    private final Workbook book;
    private final ByteBuffer stream;
    private final List<Cell> shared = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    /** By row and column, since cells need not be stored in order. */
    private final Map<Long, Cell> cells = new TreeMap<>();

    private ByteBuffer record;
    private boolean from1904;
    private long place;

    private record Tab(int start, boolean visible, boolean worksheet, String name) {}

    XlsReader(CompoundFile file, Workbook book) {
        this.book = book;
        stream = file.stream("Workbook")
                .or(() -> file.stream("Book"))
                .orElseThrow(() -> book.refusal("The file has a password, or is no workbook."));
    }

    void read() {
        if (next() != BEGIN || word() != BIFF8) {
            throw book.refusal("The workbook is from Excel 95 or earlier.");
        }
        List<Tab> tabs = new ArrayList<>();
        Map<Integer, String> codes = new HashMap<>();
        for (int type = next(); type != END; type = next()) {
            switch (type) {
                case PASSWORD -> throw book.refusal("The workbook has a password.");
                case DATE_1904 -> from1904 = word() == 1;
                case FORMAT -> codes.put(word(), text(word()));
                case STYLE -> {
                    int id = Short.toUnsignedInt(record.getShort(2));
                    formats.add(CellFormat.of(id, codes.getOrDefault(id, "")));
                }
                case SHEET ->
                    tabs.add(new Tab(
                            record.getInt(), (record.get() & 3) == 0, record.get() == 0, text(record.get() & 0xFF)));
                case SHARED_TEXTS -> readSharedTexts();
                default -> {}
            }
        }
        for (Tab tab : tabs) {
            book.next(tab.name, tab.visible && tab.worksheet).ifPresent(grid -> readSheet(tab.start, grid));
        }
    }

    private void readSharedTexts() {
        int count = record.getInt(4);
        record.position(8);
        while (shared.size() < count && (record.hasRemaining() || stream.getShort(stream.position()) == CONTINUE)) {
            if (!record.hasRemaining()) {
                next();
            }
            shared.add(Cell.of(text(word())));
        }
    }

    private void readSheet(int start, Grid grid) {
        stream.position(start);
        cells.clear();
        int depth = 0; // a chart inside the sheet has a beginning and an end of its own
        do {
            int type = next();
            depth += type == BEGIN ? 1 : type == END ? -1 : 0;
            if (depth == 1 && type == ROW && (record.get(12) & 0x20) != 0) {
                grid.hide(word() + 1);
            } else if (depth == 1) {
                readCells(type);
            }
        } while (depth > 0);
        cells.forEach((at, cell) -> grid.put((int) (at >> 16) + 1, (int) (at & 0xFFFF), cell));
    }

    private void readCells(int type) {
        switch (type) {
            case NUMBER -> put(number(locate(), record.getDouble()));
            case SHORT_NUMBER, SHORT_NUMBERS -> {
                put(number(locate(), shortNumber()));
                while (record.remaining() >= 6) {
                    place++;
                    put(number(word(), shortNumber()));
                }
            }
            case SHARED_TEXT, TEXT, TRUTH_OR_ERROR -> {
                locate();
                put(
                        type == SHARED_TEXT
                                ? shared.get(record.getInt())
                                : type == TEXT ? Cell.of(text(word())) : flag(record.get(), record.get() != 0));
            }
            case FORMULA -> put(result(locate()));
            case FORMULA_TEXT -> put(Cell.of(text(word())));
            default -> {}
        }
    }

    /** What was saved with a formula. A text follows in a record of its own. */
    private Cell result(int style) {
        if (record.getShort(12) != -1) {
            return number(style, record.getDouble());
        }
        int kind = record.get(6);
        // An empty result cannot be told from that of a program which computes no formulas, but for its flag to
        // compute.
        return kind == 1 || kind == 2
                ? flag(record.get(8), kind == 2)
                : kind == 3 && ((record.get(14) & 3) != 0 || record.getInt(16) == 0 && record.getShort(14) == 0)
                        ? Cell.of("=...")
                        : Cell.EMPTY;
    }

    /** Reads the row and the column of a cell, and returns its style. */
    private int locate() {
        place = (long) word() << 16 | word();
        return word();
    }

    private void put(Cell cell) {
        cells.put(place, cell);
    }

    private Cell number(int style, double x) {
        return (style < formats.size() ? formats.get(style) : CellFormat.NUMBER).cell(x, from1904);
    }

    /** 30 bits of a whole number or of a double, perhaps in hundredths. */
    private double shortNumber() {
        int bits = record.getInt();
        double x = (bits & 2) != 0 ? bits >> 2 : Double.longBitsToDouble((long) (bits & ~3) << 32);
        return (bits & 1) != 0 ? x / 100 : x;
    }

    private static Cell flag(int value, boolean error) {
        return Cell.of(error ? value == 0x2A ? "#N/A" : "#VALUE!" : value == 0 ? "FALSE" : "TRUE");
    }

    /** A text may run on into further records, each of which says anew whether a character has one byte or two. */
    private String text(int length) {
        int flags = record.get();
        long extra = (flags & 8) != 0 ? 4L * word() : 0;
        extra += (flags & 4) != 0 ? record.getInt() : 0;
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            if (!record.hasRemaining()) {
                next();
                flags = record.get();
            }
            text.append((flags & 1) != 0 ? record.getChar() : (char) (record.get() & 0xFF));
        }
        for (; extra > 0; extra--) {
            if (!record.hasRemaining()) {
                next();
            }
            record.get();
        }
        return text.toString();
    }

    /** Moves to the next record, and returns its type. */
    private int next() {
        int type = Short.toUnsignedInt(stream.getShort());
        int length = Short.toUnsignedInt(stream.getShort());
        record = stream.slice(stream.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        stream.position(stream.position() + length);
        return type;
    }

    private int word() {
        return Short.toUnsignedInt(record.getShort());
    }
}
