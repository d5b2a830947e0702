package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose columns are not called source and target, and the conventions of SSSOM, KGX and neo4j-admin. */
class PublishedTablesTest extends LoadingFixture {
    private static final String MAPPINGS = """
            # curie_map:
            #   A: "http://example.org/a/"
            # comment: this: is no YAML
            subject_id→predicate_id→predicate_modifier→object_id→confidence→author_id→subject_label
            A:1→skos:exactMatch→→A:2→0.6→x:1|x:2→007
            A:1→skos:exactMatch→Not→A:3→0.9
            A:1→skos:closeMatch→→A:2→0.2
            A:1→skos:closeMatch→→A:2
            A:1→skos:broadMatch→→B:9→0.3
            """;

    private Path table(String name, String lines) throws IOException {
        return file(name, lines.replace('¶', '\n').replace('→', '\t'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            From,To¶a,b => a e b 1.0
            Trees¶¶dst;src¶b;a => a e b 1.0
            %node1→node2¶a→b => a e b 1.0
            % src dst¶a b => a e b 1.0
            protein1 protein2 fdegree¶a b 0.5 => a e b 0.5
            id,subject,predicate,object¶1,a,k,b => a k b 1.0
            head,relation,tail,type¶a,k,b,x => a k b 1.0
            source,target,about¶a,b,"{""fdegree"": 0.5, ""source"": ""web""}" => a e b 0.5
            source,target,fdegree,about¶a,b,0.25,{'fdegree': 0.5} => a e b 0.25
            """)
    void usualHeadersNameTheEnds(String lines, String edge) throws IOException {
        load(new ImportOptions(), table("e.csv", lines.replace('%', '#')));

        assertThat(edges()).containsExactly(edge);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            (a)-[:k]->(b) => 1 k 2 1.0
            (a)<-[:k]-(b) => 2 k 1 1.0
            ( A ) -- (`c ``d`) => 1 x 3 1.0, 3 x 1 1.0
            (a:User)-[how:k]->(b:Film) => User/1 k Film/2 1.0
            (a)-[`c ``d`]->(b) => 1 3 2 1.0
            """)
    void patternSaysWhatTheRowsAre(String pattern, String edges) throws IOException {
        load(new ImportOptions().table(pattern), table("e.csv", "A title¶a,b,c `d,how,label¶1,2,3,,x"));

        assertThat(edges()).containsExactly(edges.split(", "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r"})
    void labelsOfAPatternAreGivenToItsNodes(String lineEnd) throws IOException {
        load(
                new ImportOptions()
                        .table("r.csv", "(u:User)-[:rated]->(f:Film)")
                        .table("r.csv", "(f:Film)-[:in]->(shop)")
                        .table("f.csv", "(f:Film)")
                        .columnsOf("f.csv", "f", "tags")
                        .columnType("tags", "string[]"),
                file("r.csv", "u,f,shop\n1,1,s\n".replace("\n", lineEnd)),
                file("f.csv", "1,a;b\n2,c\n"));

        assertThat(edges()).containsExactly("Film/1 in s 1.0", "User/1 rated Film/1 1.0");
        assertThat(stored.has("?u a g:User ; g:rated [ a g:Film ; g:f 1 ; g:tags 'a', 'b' ]"))
                .isTrue();
        assertThat(stored.count("?f a g:Film")).isEqualTo(2);
    }

    @Test
    void optionThatFindsNothingIsAnError() throws IOException {
        Path file = table("e.csv", "source,target,when¶a,b,5");

        assertRefused(new ImportOptions().table("(source)-->(targte)"), file, "'targte'", "Did you mean 'target'");
        assertRefused(new ImportOptions().table("e.csv", "(x)"), file, "e.csv: no header has the column 'x'");
        assertRefused(new ImportOptions().table("f.csv", "(source)"), file, "f.csv, which is no table of this load");
        assertRefused(new ImportOptions().columnType("wehn", "epoch"), file, "no table has this column", "'when'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "(a)->(b)", "(a)<-->(b)", "(:A)", "(a)-->()", "(a)-->(a)", "(a)-->(b)-->(c)"})
    void textThatIsNoPatternIsRefusedAtOnce(String pattern) {
        assertThatThrownBy(() -> new ImportOptions().table(pattern)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void wordsOfAPairInANodeTablesDataMakeNoHeader() throws IOException {
        assertThat(surf.load(table("words.csv", "id,source,next¶1,from,to")).edges())
                .isZero();
        assertThat(stored.has("node:1 g:source 'from'")).isTrue();
    }

    @Test
    void rowThatMayBeAHeaderIsTakenForDataWithAWord() throws IOException {
        ImportOptions options = new ImportOptions().columns("source", "target");

        assertThat(load(options, table("e.csv", "person,friend¶a,b")).warnings())
                .singleElement()
                .asString()
                .contains("e.csv:1: this row is taken for data");
        assertThat(load(options, table("e.csv", "# person,friend¶a,b¶b,c")).warnings())
                .isEmpty();
        assertThat(stored.has("?s ?p node:friend FILTER(?s != node:person && isIRI(?s))"))
                .isFalse();
    }

    @Test
    void cellThatOnlyLooksLikeAnObjectIsNamed() throws IOException {
        assertThat(surf.load(table("e.tsv", "source→target→about¶a→b→{'weight': }"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("e.tsv:2: this cell of the column about is neither JSON nor a dict");
    }

    @Test
    void mappingsAreBetweenIrisAndHaveTheirConfidences() throws IOException {
        LoadReport report = surf.load(table("m.txt", MAPPINGS));

        assertThat(edges()).containsExactly("1 broadMatch B%3A9 0.3", "1 closeMatch 2 1.0", "1 exactMatch 2 0.6");
        assertThat(surf.query("SELECT * { A:1 skos:exactMatch A:2 {| :author_id 'x:2' ; :subject_label '007' |} }")
                        .select())
                .extracting(Answer::degree)
                .containsExactly(0.6);
        assertThat(String.join("\n", report.warnings()))
                .contains("which assert nothing: 1", "whose triples have degree 1: 1", "stay the ids of nodes: B;");
    }

    @Test
    void prefixesOfMappingsMayComeFromAnOptionALongBlockOrAnotherFile() throws IOException {
        String many = IntStream.range(0, 3000)
                .mapToObj("#   p%d: http://example.org/%<d/\n"::formatted)
                .collect(Collectors.joining());

        load(
                new ImportOptions().prefix("A", "urn:a:"),
                table("m.tsv", MAPPINGS.replace("# comment", many + "# comment").replace("A:2", "p2999:2")),
                file("m.yml", "curie_map:\n  B: 'urn:b:'\n"));

        assertThat(stored.has("<urn:a:1> ?p <urn:b:9> ; ?q <http://example.org/2999/2>"))
                .isTrue();
    }

    @Test
    void faultyMappingsAreRefused() throws IOException {
        assertRefused(new ImportOptions(), table("m.tsv", MAPPINGS.replace("Not", "Maybe")), "m.tsv:6:", "'Maybe'");
        assertRefused(
                new ImportOptions(), table("m.tsv", MAPPINGS.replace("a/\"", "a/")), "curie_map is not valid YAML");
        assertRefused(
                new ImportOptions(),
                table("m.tsv", MAPPINGS.replace("\"http", "[\"").replace("a/\"", "\"]")),
                "only prefixes");
    }

    @Test
    void kgxExpandsBiolinkAndTheGivenPrefixesInNodesAndEdgesAlike() throws IOException {
        LoadReport report = load(
                new ImportOptions().prefix("G", "http://example.org/"),
                table("nodes.tsv", "id→category¶G:1→biolink:Gene|biolink:Entity"),
                file("more.jsonl", "{\"id\": \"D:1\", \"category\": [\"biolink:Disease\"]}"),
                table(
                        "edges.tsv",
                        "subject→predicate→object→negated¶G:1→biolink:causes→D:1→False¶G:1→biolink:treats→D:1→True"));

        assertThat(edges()).containsExactly("1 causes D%3A1 1.0");
        assertThat(surf.query("SELECT * { G:1 a biolink:Gene, biolink:Entity ; biolink:causes [ a biolink:Disease ] }")
                        .select())
                .extracting(Answer::degree)
                .containsExactly(1.0);
        assertThat(report.warnings()).singleElement().asString().endsWith("which assert nothing: 1");
    }

    @Test
    void negationInAnotherTableIsToldAndNotApplied() throws IOException {
        assertThat(surf.load(table("e.csv", "source,target,negated¶a,b,true")).warnings())
                .singleElement()
                .asString()
                .contains("edges all the same");
        assertThat(edges()).hasSize(1);
    }

    @Test
    void onlyCompositeIdsThatCollideKeepASlash() throws IOException {
        Path nodes = table("n.csv", "a:ID,b:ID¶1,23¶12,3¶4,5");

        surf.load(table("e.csv", ":START_ID,:START_ID,:END_ID¶12,3,45"), nodes);

        assertThat(edges()).containsExactly("12%2F3 e 45 1.0");
        assertThatThrownBy(() -> surf.load(nodes, table("e.csv", ":START_ID,:END_ID¶123,45")))
                .hasMessageContaining("several composite ids are 123");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            x => 1.10 => 1.1 => '1.10'
            x => 1.0 => 1 => '1.0'
            x => 1.10 => 2 => 1.10
            x => TRUE => true => 'TRUE'
            x => 80% => 5% => '80%'
            fdegree => 80% => 5% => 0.8
            x => 01/02/2024 => 01/03/2024 => '01/02/2024'
            x => 2024-01-02 => 2024-01-03 => '2024-01-02'^^xsd:date
            """)
    void untypedColumnOfNeo4jStaysTextWhereATypeWouldLoseSomething(
            String key, String first, String second, String literal) throws IOException {
        surf.load(table("n.csv", ":ID," + key + "¶a," + first + "¶b," + second));

        assertThat(stored.has("node:a g:" + key + " ?x FILTER sameTerm(?x, " + literal + ")"))
                .isTrue();
    }
}
