package org.furql.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.jena.query.QueryCancelledException;
import org.furql.Answer;
import org.furql.BadQueryException;
import org.furql.Summary;
import org.furql.Surf;
import org.furql.SurfSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryTest {
    private static final String PREFIXES =
            "PREFIX : <urn:g:> PREFIX fz: <urn:furql:ns:> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n";
    private static final int PEOPLE = 600;

    private final Random random = new Random(19);
    private final StringBuilder graph = new StringBuilder(PREFIXES);

    @TempDir
    private Path folder;

    private Surf loaded(CharSequence turtle) throws IOException {
        Surf surf = Surf.inMemory();
        surf.load(Files.writeString(folder.resolve("graph.trig"), turtle));
        return surf;
    }

    private List<String> statements() throws IOException {
        try (Surf surf = loaded(graph)) {
            return checked(surf, surf.summarize());
        }
    }

    /** Each query is run where neither the prefixes nor the terms are known. */
    private static List<String> checked(Surf surf, SurfSummary summary) {
        List<Summary.Statement> statements = summary.run().statements();
        Map<String, String> prefixes =
                surf.dataset().asDatasetGraph().prefixes().getMappingCopy();
        surf.dataset().asDatasetGraph().prefixes().clear();
        for (Summary.Statement statement : statements) {
            assertThat(surf.select(statement.query()))
                    .as(statement.query())
                    .singleElement()
                    .extracting(Answer::degree, DOUBLE)
                    .isCloseTo(statement.degree(), within(1e-6));
            String share = statement.query().replaceFirst("HAVING \\w+", "HAVING share");
            assertThat(surf.select(share).stream().mapToDouble(Answer::degree).sum())
                    .as(share)
                    .isCloseTo(statement.share(), within(1e-6));
        }
        surf.dataset().asDatasetGraph().prefixes().putAll(prefixes);
        assertThat(statements)
                .isSortedAccordingTo(Comparator.comparingDouble(
                        each -> -Math.abs(each.share() - each.base()) * Math.sqrt(each.support())));
        return statements.stream().map(Summary.Statement::text).toList();
    }

    /** One in four is a pilot, and one in three lives in the north. Their heights are noise. */
    private void addPeople(IntFunction<String> more) {
        for (int n = 0; n < PEOPLE; n++) {
            graph.append(":n%d a :Person ; :job '%s' ; :region '%s' ; :height %d %s .\n"
                    .formatted(
                            n,
                            n % 4 == 0 ? "pilot" : "j" + random.nextInt(3),
                            n % 3 == 0 ? "north" : "r" + random.nextInt(2),
                            random.nextInt(99),
                            more.apply(n)));
        }
    }

    private int northerner() {
        return 3 * random.nextInt(PEOPLE / 3);
    }

    private String salary(int person) {
        return "; :salary " + (person % 4 == 0 ? 900 + random.nextInt(100) : random.nextInt(900));
    }

    @Test
    void valueWithANumberComesFirstAndItsMirrorsDoNot() throws IOException {
        addPeople(this::salary);

        assertThat(statements()).containsExactly("almost all people with job pilot have a high salary");
    }

    @Test
    void regularityAcrossAnEdgeComesFirst() throws IOException {
        addPeople(n -> "; :mentor :n" + (n % 4 == 0 ? northerner() : random.nextInt(PEOPLE)));

        assertThat(statements()).singleElement(STRING).contains("almost all", "job pilot", "mentor", "region north");
    }

    @Test
    void regularityOnEdgesComesFirst() throws IOException {
        addPeople(n -> "");
        for (int edge = 0; edge < 3000; edge++) {
            graph.append(":n%d :calls :n%d {| :channel '%s' ; :duration %d |} .\n"
                    .formatted(
                            random.nextInt(PEOPLE),
                            random.nextInt(PEOPLE),
                            edge % 5 == 0 ? "video" : "c" + random.nextInt(3),
                            edge % 5 == 0 ? 90 + random.nextInt(10) : random.nextInt(90)));
        }

        assertThat(statements()).containsExactly("almost all calls with channel video have a high duration");
    }

    @Test
    void regularityThatHoldsOnlyThroughDegreesComesFirst() throws IOException {
        addPeople(n -> "");
        for (int edge = 0; edge < 4000; edge++) {
            int from = random.nextInt(PEOPLE);
            int to = random.nextInt(PEOPLE);
            graph.append(":n%d :trusts :n%d {| fz:degree %s |} .\n"
                    .formatted(from, to, (from % 4 == 0) == (to % 3 == 0) ? "0.95" : "0.05"));
        }

        assertThat(statements()).first(STRING).contains("job pilot", "region north", "trust");
        try (Surf crisp = loaded(graph.toString().replaceAll("0\\.[09]5", "1"))) {
            assertThat(crisp.summarize().run().statements()).isEmpty();
        }
    }

    @Test
    void twoFeaturesAreListedWhereNeitherIsEnough() throws IOException {
        addPeople(n -> "; :licensed " + (n % 12 == 0 || random.nextInt(20) == 0));

        assertThat(statements())
                .anyMatch(text -> text.matches(
                        "almost all people with (job pilot and region north|region north and job pilot) are licensed"));
    }

    @Test
    void oneFactIsNotRestated() throws IOException {
        addPeople(n -> "; :code 'c%d' ; :codeName 'Name %1$d' ; :group 'g%d' ; :metres %d ; :feet %d ; :partOf :n%d"
                .formatted(n % 6, n % 2, n * 7 % 601, 3 * (n * 7 % 601), random.nextInt(PEOPLE)));
        try (Surf surf = loaded(graph)) {
            surf.update("DELETE WHERE { ?n :job ?j }; DELETE WHERE { ?n :region ?r }; INSERT { ?b"
                    + " :hasPart ?a . ?a a :Being } WHERE { ?a :partOf ?b }");

            assertThat(surf.summarize().run().statements()).isEmpty();
        }
    }

    @Test
    void labelsAndTheUsersWordsAreUsed() throws IOException {
        addPeople(this::salary);
        graph.append(":Person rdfs:label 'Staff member' . :salary rdfs:label 'Lohn'@de, 'wage'@en .");
        try (Surf surf = loaded(graph)) {
            Surf worded = surf.withTerms(
                    "LOGIC PRODUCT DEFINEASC generous AS (850, 900) DEFINE flying AS { 'pilot' 1 }"
                            + " DEFINEQRELATIVEASC almostAll AS (0.9, 1)",
                    "terms");

            assertThat(checked(surf, worded.summarize()))
                    .containsExactly("almost all staff members with a flying job have a generous wage");
            assertThat(checked(worded, worded.summarize())).hasSize(1);
        }
    }

    @Test
    void optionsNarrowTheList() throws IOException {
        addPeople(n -> salary(n) + "; :mentor :n" + (n % 4 == 1 ? northerner() : random.nextInt(PEOPLE)) + " ; :rank 'r"
                + n % 4 % 3 % 2 + "'");
        try (Surf surf = loaded(graph)) {
            assertThat(checked(surf, surf.summarize().about("mentor").ofClass(":Person")))
                    .isNotEmpty()
                    .allMatch(text -> text.contains("mentor"));
            assertThat(surf.summarize().limit(1).run().statements()).hasSize(1);
            assertThat(surf.summarize().minSupport(200).run().statements())
                    .allMatch(statement -> statement.support() >= 200);
            assertThatThrownBy(() -> surf.summarize().about("salery").run())
                    .isInstanceOf(BadQueryException.class)
                    .hasMessageContaining("Did you mean 'salary'?");
            SurfSummary cancelled = surf.summarize();
            cancelled.cancel();
            assertThatThrownBy(cancelled::run).isInstanceOf(QueryCancelledException.class);
        }
    }

    @Test
    void graphWithNothingToTellSaysWhy() throws IOException {
        addPeople(n -> "");
        Map<String, String> remarks =
                Map.of("", "is empty", PREFIXES + ":a :p :b .", "too small", graph.toString(), "chance");
        for (Map.Entry<String, String> remark : remarks.entrySet()) {
            try (Surf surf = loaded(remark.getKey())) {
                assertThat(surf.summarize().run().remark()).get(STRING).contains(remark.getValue());
            }
        }
    }

    @Test
    void namedGraphsAreSummarizedTogetherAndTheQueriesNameThem() throws IOException {
        graph.append(":g {\n");
        addPeople(this::salary);
        try (Surf surf = loaded(graph.append("}"))) {
            assertThat(surf.summarize().run().remark()).get(STRING).contains("--union");
            assertThat(checked(surf, surf.summarize().unionDefaultGraph(true))).hasSize(1);
        }
    }

    @Test
    void textOfTheDataStaysTextInAQuery() throws IOException {
        addPeople(this::salary);

        try (Surf surf =
                loaded(graph.toString().replace("'pilot'", "'\") } #'").replace(":salary", "<urn:other:filter>"))) {
            assertThat(checked(surf, surf.summarize()))
                    .containsExactly("almost all people with job \") } # have a high filter");
        }
    }

    /**
     * Hubs have low numbers. Their sizes and their edges' costs are made to follow those, so that many statements hold.
     */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void queriesOfAllKindsGiveTheirStatementsDegree(long seed) throws IOException {
        try (Surf surf = loaded(NoiseGraph.of(seed))) {
            surf.update("""
                    DELETE { ?n :size ?s } INSERT { ?n :size ?place }
                    WHERE { ?n :size ?s BIND (xsd:integer(STRAFTER(STR(?n), ':n')) AS ?place) };
                    DELETE { ?r :cost ?c } INSERT { ?r :cost ?size }
                    WHERE { ?a ?p ?b ~ ?r . ?r :cost ?c . ?a :size ?size }""");

            assertThat(checked(surf, surf.summarize().limit(12))).isNotEmpty();
        }
    }

    /** {@code -Dsurf.noise=200} tries more. */
    @Test
    void noiseGivesNoStatements() throws IOException {
        int graphs = Integer.getInteger("surf.noise", 8);
        List<String> fooled = new ArrayList<>();
        for (int seed = 1; seed <= graphs; seed++) {
            try (Surf surf = loaded(NoiseGraph.of(seed))) {
                for (Summary.Statement first : surf.summarize().limit(1).run().statements()) {
                    fooled.add(seed + ": " + first.text());
                }
            }
        }
        System.out.println(fooled.size() + " of " + graphs + " graphs of noise give a statement: " + fooled);
        assertThat(fooled).hasSizeLessThanOrEqualTo(graphs / 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"music/music.ttl.gz", "movies/movies.cypher", "grateful-dead/grateful-dead.xml"})
    void queriesOnPublicDataGiveTheirStatementsDegree(String file) {
        Path data = Path.of(System.getProperty("surf.root"))
                .resolveSibling("shared/data")
                .resolve(file);
        assumeTrue(Files.exists(data), "there is no " + data);
        try (Surf surf = Surf.inMemory()) {
            surf.load(data);

            assertThat(checked(surf, surf.summarize())).isNotEmpty();
        }
    }
}
