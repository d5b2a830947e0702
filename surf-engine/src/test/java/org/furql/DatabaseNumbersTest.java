package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.jena.query.Dataset;
import org.apache.jena.tdb2.TDB2Factory;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.jena.vocabulary.XSD;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseNumbersTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'5'^^xsd:int",
                "'9000000000000000000'^^xsd:long",
                "0.80e0",
                "1e300",
                "'INF'^^xsd:double",
                "123456789012345678901234567890",
                "+1234567890123456.50"
            })
    void numberKeepsItsValueAndItsDegreeOnDisk(String number) {
        String prefixes = StoredGraph.PREFIXES + "PREFIX xsd: <" + XSD.NS + "> ";
        Path database = folder.resolve("db");
        try (Surf onDisk = Surf.openOrCreate(database)) {
            onDisk.update(prefixes + "INSERT DATA { :a :p " + number + " {| fz:degree 0.3 |} }");
        }
        Dataset reopened = TDB2Factory.connectDataset(database.toString());
        StoredGraph onDisk = new StoredGraph(reopened);
        assertThat(onDisk.degrees().values()).containsExactly(0.3);
        assertThat(onDisk.count(":a :p ?n FILTER(?n = " + number + ")")).isOne();
        Surf.over(reopened).update(prefixes + "DELETE WHERE { :a :p ?n }");
        assertThat(onDisk.quads()).isEmpty();
        TDBInternal.expel(reopened.asDatasetGraph());
    }
}
