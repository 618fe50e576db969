package org.sojourn.core.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static String decode(String text, String charset) {
        return TextDecoder.decode(text.getBytes(Charset.forName(charset)), Location.of("f"))
                .text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithAndWithoutAMark(String charset) {
        assertEquals("title: Größe 故障\nx: 1\n", decode("title: Größe 故障\r\nx: 1\r", charset));
        assertEquals("title: Größe 故障\n", decode("\uFEFFtitle: Größe 故障\n", charset));
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,Durée écoulée", "windows-1252,Größe – Ausfälle", "windows-31j,故障間隔 (時間)"})
    void tellsLegacyEncodingsApart(String charset, String text) {
        assertEquals(text, decode(text, charset));
    }

    @Test
    void refusesBinaryFiles() {
        byte[] noise = new byte[2000];
        new Random(3).nextBytes(noise);
        assertTrue(assertThrows(InputException.class, () -> TextDecoder.decode(noise, Location.of("f")))
                .getMessage()
                .contains("not text"));
    }
}
