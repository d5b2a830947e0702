package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellCommandTest {
    private static Run typing(String entries, String... options) {
        return Run.reading(
                entries.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("shell", "--data", "data/friends.ttl"), Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    void declarationsLastAndTheLatestWins() {
        Run run = typing("""
        :results csv
        PREFIX x: <http://example.org/> DEFINEASC big AS (0, 10);
        SELECT ?n { BIND (5 AS ?n) x:ann :trusts x:cy
          FILTER (?n IS big) };
        DEFINEASC big AS (0, 20), LOGIC PRODUCT;
        UNWIND [5] AS n WITH n WHERE n IS big AND n IS big RETURN n; // FUDGE
        DEFINEASC big AS (0, 5) SELECT (5 IS big AS ?own) {};
        :terms
        """);

        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines())
                .containsExactly(
                        "n,degree",
                        "5,0.45e0",
                        "n,degree",
                        "5,0.0625e0",
                        "own,degree",
                        "1.0e0,1.0e0",
                        "PREFIX x: <http://example.org/>",
                        "DEFINEASC big AS (0, 20)",
                        "LOGIC PRODUCT");
    }

    @Test
    void definitionsAndFittedTermsLastAndWhyNotTakesTheLastQuery() {
        Run run = typing("""
    DEFINE ?a :back ?b AS { ?b :trusts ?a FILTER (?a != ?b) } DEFINE ?a :same ?b AS { ?a :back/^:back ?b };
    DEFINEASC old AS (P0, P100) OF :age;
    SELECT ?b { :ann :back ?b . ?b :age ?n FILTER (?n IS old) };
    :why-not b=:ann
    :terms
    """);

        assertThat(run.err()).contains("'old' is fitted to :age");
        assertThat(run.out()).contains("← fails", "DEFINE ?a :back ?b AS {", "DEFINE ?a :same", "(P0, P100) OF :age");
        assertThat(run.status()).isZero();
    }

    @Test
    void semicolonsInBracketsStringsAndCommentsEndNothing() {
        Run run = typing("""
        :results tsv
        SELECT ?b ?t # a list;
        { :bob :trusts ?b ;
               :trusts :ann BIND ('''a;
        };
        b''' AS ?t) }""");

        assertThat(run.out()).contains("<http://example.org/ann>\t\"a;\\n};\\nb\"");
        assertThat(run.status()).isZero();
    }

    @Test
    void goesOnAfterFaultsAndEndsWithOne() {
        Run run = typing("""
        :why
        :nope
        :results pdf
        DEFINEASC t AS (2, 1);
        SELECT ?x { FILTER (1 IS t) };
        ASK {};
        :quit
        ASK { :no :such :triple };
        """);

        assertThat(run.err())
                .contains(
                        "no query yet",
                        "no command :nope",
                        ":results takes",
                        "out of order",
                        "query:1:26: unknown term 't'");
        assertThat(run.out()).isEqualTo("true\n");
        assertThat(run.status()).isOne();
    }

    @Test
    void whyAndExplainTakeAQueryOrTheLastOne() {
        Run run = typing("""
        :explain SELECT ?b
          { :ann :trusts ?b };
        :why
        :help
        """);

        assertThat(run.out()).contains("Flat SPARQL:", "0.450 :ann :trusts :cy", ":interpretation NAME");
    }

    @Test
    void interpretationChangesTheDegreeAndTermsComeFromAFile(@TempDir Path folder) throws IOException {
        Path terms = Files.writeString(folder.resolve("mine.furql"), "DEFINEQRELATIVEASC share AS (0, 1)");
        String query = "SELECT (1 AS ?one) { :ann :trusts ?b } HAVING share(?b) ARE ( ?b :trusts :ann )";

        Run run = typing(":interpretation owa\n" + query + ";\n:terms", "--terms", terms.toString());

        String[] direct = {
            "query", "--data", "data/friends.ttl", "--terms", terms.toString(), query, "--interpretation=owa"
        };
        assertThat(run.out()).isEqualTo(Run.of(direct).out() + "DEFINEQRELATIVEASC share AS (0, 1)\n");
        assertThat(run.out())
                .doesNotContain(Run.of(Arrays.copyOf(direct, direct.length - 1)).out());
    }
}
