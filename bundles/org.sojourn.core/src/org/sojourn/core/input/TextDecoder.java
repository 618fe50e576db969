package org.sojourn.core.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Turns a file's bytes into text: UTF-8, UTF-16 and UTF-32 with or without a mark, Shift-JIS and Windows-1252. */
public final class TextDecoder {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    /**
     * Text with every line break as {@code \n} and no byte-order mark.
     *
     * @param charset the encoding that it was read in
     */
    public record Decoded(String text, Charset charset) {}

    private TextDecoder() {}

    /** Decodes the content of {@code file}, and refuses what is not text. */
    public static Decoded decode(byte[] bytes, Location file) {
        Charset charset = wideCharset(bytes).orElse(StandardCharsets.UTF_8);
        Optional<String> text = strictly(bytes, charset);
        if (text.isEmpty() && charset.equals(StandardCharsets.UTF_8)) {
            text = strictly(bytes, SHIFT_JIS).filter(TextDecoder::looksJapanese);
            charset = text.isPresent() ? SHIFT_JIS : Charset.forName("windows-1252");
            text = text.isPresent() ? text : strictly(bytes, charset);
        }
        return tidy(text, charset, file);
    }

    /** Decodes the content of {@code file} in an encoding that the user named. */
    public static Decoded decode(byte[] bytes, Location file, Charset charset) {
        Optional<String> text = strictly(bytes, charset);
        if (text.isEmpty()) {
            throw new InputException(
                    file, "The file is not in the encoding " + charset + ".", "Name the one that it was saved in.");
        }
        return tidy(text, charset, file);
    }

    private static Decoded tidy(Optional<String> text, Charset charset, Location file) {
        String decoded = text.filter(t -> t.indexOf('\0') < 0)
                .orElseThrow(() -> new InputException(
                        file, "The file is not text in a known encoding.", "Save it as plain text in UTF-8."));
        int start = decoded.startsWith("\uFEFF") ? 1 : 0;
        int end = decoded.endsWith("\u001A") ? decoded.length() - 1 : decoded.length(); // the end mark of DOS
        return new Decoded(decoded.substring(start, end).replace("\r\n", "\n").replace('\r', '\n'), charset);
    }

    /** UTF-16 or UTF-32, known by the mark or by where the zero bytes of ASCII characters stand. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        int[] zeros = new int[4];
        int length = Math.min(bytes.length, 4096);
        for (int i = 0; i < length; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int mark = length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (Math.min(zeros[1], zeros[2]) > length / 8) {
            return Optional.of(Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE"));
        }
        if (mark == 0xFFFE || mark != 0xFEFF && odd > length / 8 && odd > 4 * even) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return mark == 0xFEFF || even > length / 8 && even > 4 * odd
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** Western accents read as Shift-JIS give lone kanji and half-width kana; Japanese has runs of full-width characters. */
    private static boolean looksJapanese(String text) {
        int inRuns = 0;
        int others = 0;
        for (int i = 0; i < text.length(); i++) {
            if (isFullWidth(text, i) && (isFullWidth(text, i - 1) || isFullWidth(text, i + 1))) {
                inRuns++;
            } else if (text.charAt(i) > 127) {
                others++;
            }
        }
        return inRuns > others;
    }

    private static boolean isFullWidth(String text, int i) {
        char c = i >= 0 && i < text.length() ? text.charAt(i) : ' ';
        return c >= 0x3000 && c <= 0x9FFF || c >= 0xFF01 && c <= 0xFF5E;
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        // This needs no buffer of twice the file's size, but marks faults only with a character that text may also
        // hold.
        String lenient = charset.equals(StandardCharsets.UTF_8) ? new String(bytes, charset) : "\uFFFD";
        if (lenient.indexOf('\uFFFD') < 0) {
            return Optional.of(lenient);
        }
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
