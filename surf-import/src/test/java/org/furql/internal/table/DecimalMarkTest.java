package org.furql.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalMarkTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            POINT | 1,234.5   | 1234.5
            POINT | 1'234'567 | 1234567
            POINT | −.5e-3    | -.5e-3
            POINT | 12.5%     | 0.125
            COMMA | 1.234,5   | 1234.5
            COMMA | 1 234     | 1234
            COMMA | 80 %      | 0.8
            """)
    void numberIsRespelledForXsd(DecimalMark mark, String text, String plain) {
        assertThat(mark.spells(text)).isTrue();
        assertThat(mark.plain(text)).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "007", "0,5", "1,23", "1,234,56", "1.2.3", "1e", "%"})
    void codeOrMisgroupedTextIsNoNumber(String text) {
        assertThat(DecimalMark.POINT.spells(text)).isFalse();
    }
}
