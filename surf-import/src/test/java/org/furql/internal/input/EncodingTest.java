package org.furql.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String TEXT = "source,target\nZoë,José\n";
    private static final String MARK = Character.toString(0xFEFF);

    private static Encoding detect(byte[] bytes) throws IOException {
        return Encoding.detect(new ByteArrayInputStream(bytes), Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarkWinsOverAStatedEncodingAndIsNoText(String charset) throws IOException {
        byte[] bytes = (MARK + TEXT).getBytes(charset);

        Encoding encoding = Encoding.detect(new ByteArrayInputStream(bytes), Optional.of(StandardCharsets.ISO_8859_1));

        assertThat(encoding.reader(new ByteArrayInputStream(bytes)).lines())
                .containsExactly("source,target", "Zoë,José");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-16LE, false", "UTF-16BE, false", "windows-1252, true"})
    void unmarkedTextIsToldFromItsBytes(Charset charset, boolean guessed) throws IOException {
        assertThat(detect(TEXT.getBytes(charset))).isEqualTo(new Encoding(charset, guessed));
    }

    @Test
    void accentAfterMuchAsciiStillCounts() throws IOException {
        byte[] bytes = ("a,b\n".repeat(100_000) + TEXT).getBytes(StandardCharsets.ISO_8859_1);

        assertThat(detect(bytes).guessed()).isTrue();
    }

    @Test
    void damagedUtf8IsRefusedAndNotReadAsACodePage() throws IOException {
        byte[] bytes = TEXT.getBytes(StandardCharsets.UTF_8);
        bytes[2] = (byte) 0xFF;
        Encoding encoding = detect(bytes);

        assertThat(encoding.charset()).isEqualTo(StandardCharsets.UTF_8);
        assertThatThrownBy(
                        () -> encoding.reader(new ByteArrayInputStream(bytes)).readLine())
                .isInstanceOf(CharacterCodingException.class);
    }
}
