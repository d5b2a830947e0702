package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
    @TempDir
    private Path folder;

    @Test
    void databaseGoesToAFileInTheFormatOfItsEndingAndLoadsAgain() {
        String database = folder.resolve("db").toString();
        String file = folder.resolve("trust.graphml").toString();
        String query = "SELECT * { ?a :trust ?b {| :since ?t |} } ORDER BY ?a ?b";
        Run.of("load", "--loc", database, "--degree-property", "rating", "--degree-range", "0,10", "data/trust.csv");

        assertThat(Run.of("export", "--loc", database, "--out", file)).isEqualTo(new Run(0, "", ""));

        assertThat(Path.of(file)).content().contains("<graphml");
        assertThat(Run.of("query", "--data", file, query).out())
                .contains("0.900")
                .isEqualTo(Run.of("query", "--loc", database, query).out());
    }

    @Test
    void lossesGoToStandardErrorAndTheDataToStandardOutput() {
        Run run = Run.of("export", "--data", "data/friends.ttl", "--format", "csv");

        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("_id,").contains("ann,bob,trusts,0.8");
        assertThat(run.err()).startsWith("warning: ").contains("--base http://example.org/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--data data/friends.ttl --format xlsx",
                "--data data/friends.ttl --out g.csv --reification rdf12",
                "--loc db --degree-property rating"
            })
    void optionsThatDoNotFitAreAWrongCall(String options) {
        assertThat(Run.of(("export " + options).split(" ")).status()).isEqualTo(2);
    }
}
