package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Degree ranges whose ends the data decides. */
class OpenRangesTest extends LoadingFixture {
    private static final String TURTLE = StoredGraph.PREFIXES + """
            :a :e :b {| :w 10 |}, :c {| :w 20 |}, :d {| :w 50 |} ; :f :b {| :w 2 |} . :film :w 999 ; :title "x" .""";

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            e.csv => source,target,label,w¶a,b,e,10¶a,c,e,20¶a,d,e,50¶a,b,f,2
            e.csv => source,target,label,w↵a,b,e,10↵a,c,e,20↵a,d,e,50↵a,b,f,2
            e.json => {"edges": [X"b", "w": 10}, X"c", "w": 20}, X"d", "w": 50}, X"b", "w": 2, "label": "f"}]}
            e.ttl => TURTLE
            """)
    void eachLabelWithARangeOfItsOwnIsFittedToItsOwnValues(String name, String text) throws IOException {
        Path file = file(
                name,
                text.replace('¶', '\n')
                        .replace('↵', '\r')
                        .replace("X", "{\"source\": \"a\", \"target\": ")
                        .replace("TURTLE", TURTLE));

        LoadReport report = load(
                new ImportOptions()
                        .degreeProperty("w")
                        .degreeRange("min", "P75")
                        .degreeRange("f", "0", "max"),
                file);

        assertThat(stored.degrees())
                .containsOnly(entry("a e b", 0.0), entry("a e c", 0.4), entry("a e d", 1.0), entry("a f b", 1.0));
        assertThat(report.warnings())
                .containsExactly("the range min,P75 is 10,35 here", "the range f=0,max is 0,2 here");
    }

    @Test
    void rdfAndTablesOfOneLoadShareARangeAndRepeatsCount() throws IOException {
        LoadReport report = load(
                new ImportOptions().degreeRange("0", "P50"),
                file("e.ttl", StoredGraph.PREFIXES + ":a :e :b {| fz:degree 2 |} ."),
                file("e.csv", "source,target,fdegree\nx,y,8\nx,z,8\nx,x,\n"));

        assertThat(report.warnings()).contains("the range 0,P50 is 0,8 here");
        assertThat(stored.degrees()).contains(entry("a e b", 0.25));
    }

    @Test
    void rangeThatIsEmptyOrTurnedRoundIsRefused() throws IOException {
        Path file = file("e.csv", "source,target,fdegree\na,b,-3\n");

        assertRefused(new ImportOptions().degreeRange("min", "max"), file, "min,max is -3,-3 here");
        assertRefused(new ImportOptions().degreeRange("0", "max"), file, "0,max is 0,-3 here");
    }

    @ParameterizedTest
    @CsvSource({"max,P100", "0,P101", "0,most", "1,1.0"})
    void endsThatCanNeverBeRightAreRefusedAtOnce(String low, String high) {
        assertThatThrownBy(() -> new ImportOptions().degreeRange(low, high))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
