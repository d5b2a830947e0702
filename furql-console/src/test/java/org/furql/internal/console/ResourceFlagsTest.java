package org.furql.internal.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ResourceFlagsTest {
    @ParameterizedTest
    @CsvSource({
        "512, 512",
        "64k, 65536",
        "200m, 209715200",
        "200MB, 209715200",
        "1.5 GiB, 1610612736",
        "2T, 2199023255552"
    })
    void sizeIsReadInPowersOf1024(String size, long bytes) {
        assertThat(ResourceFlags.bytes(size)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            --memory=lots --> --memory: 'lots' is no size, such as 200m or 2g
            --memory=-1m  --> --memory: '-1m' is no size, such as 200m or 2g
            --memory=0    --> --memory: a query's memory must be above zero, not 0
            --threads=0   --> --threads: the number of threads must be from 1 to 1024, not 0
            """)
    void valueThatNoQueryCouldUseIsAWrongCall(String flag, String message) {
        assertThatThrownBy(CommandLine.populateCommand(new ResourceFlags(), flag)::check)
                .isInstanceOf(WrongCall.class)
                .hasMessage(message);
    }
}
