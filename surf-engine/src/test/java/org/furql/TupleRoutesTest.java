package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plain lines of N-Quads are read from their bytes, and a first load is settled by ids. After a statement that takes
 * two lines Jena's tokenizer reads the rest, and a dataset that has data is settled term by term. All must agree.
 */
class TupleRoutesTest {
    private static final String RDF = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static final String XSD = "^^<http://www.w3.org/2001/XMLSchema#";
    private static final String ON_ONE_LINE = "<urn:x:s> <urn:x:p> <urn:x:o> .\n\n";
    private static final String ON_TWO_LINES = "<urn:x:s> <urn:x:p>\n<urn:x:o> .\n";
    private static final List<String> NODES = List.of(
            "<urn:x:a>", "<urn:x:b>", "<urn:x:\\u0061>", "<urn:x:é>", "<http://x/a/../b>", "<near>", "<http://x/a|b>");
    private static final List<String> BLANKS = List.of("_:n", "_:n.1", "_:é", "_:1-");
    private static final List<String> LITERALS = List.of(
            "\"a b\"",
            "\"\"",
            "\"a\\\"> .\\\\\"",
            "\"x\"@EN-gb",
            "\"x\"@ar--rtl",
            "'x'",
            "\"東京\"",
            "\"a\tb\"",
            "\"007\"" + XSD + "integer>",
            "\"7\"" + XSD + "int>",
            "\"x\"" + XSD + "date>",
            "\"" + "long".repeat(80) + "\"");
    private static final List<String> DEGREES = List.of(
            "\"0.5\"", "\"0.50\"" + XSD + "decimal>", "\"1\"" + XSD + "integer>", "\"0\"", "\"1e-10\"", "\"0.9\"");
    private static final List<String> FAULTS = List.of(
            "<urn:x:a> <urn:x:p> \"open .",
            "<urn:x:a> <urn:x:p> <urn:x:b>",
            "\"a\" <urn:x:p> <urn:x:b> .",
            "<urn:x:a> _:p <urn:x:b> .",
            "<urn:x:a> <urn:x:p> \"\\q\" .",
            "<urn:x:a> <urn:x:p> \"x\"@ .",
            "<urn:x:a> <urn:x:p> \"\"\"x\"\"\" .",
            "_:-a <urn:x:p> <urn:x:b> .",
            "<urn:x:a> <urn:x:p> <urn:x:b> \"g\" .",
            "<urn:x:r1> <urn:furql:ns:degree> \"7\" .",
            "<urn:x:a> <urn:x:p> \"x\\");

    @TempDir
    private Path folder;

    private Random dice = new Random();

    private record Loaded(String report, DatasetGraph quads) {}

    private <T> T oneOf(List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }

    private String resource() {
        return oneOf(dice.nextInt(4) == 0 ? BLANKS : NODES);
    }

    private List<List<String>> statements(int number) {
        List<String> triple = List.of(
                resource(),
                oneOf(List.of("<urn:x:p>", "<urn:x:q>")),
                dice.nextBoolean() ? resource() : oneOf(LITERALS));
        String reifier = oneOf(List.of("_:r" + number, "<urn:x:r" + number + ">", "<urn:x:r" + number / 2 + ">"));
        List<List<String>> all = new ArrayList<>(dice.nextBoolean() ? List.of(triple) : List.of());
        switch (dice.nextInt(5)) {
            case 0, 1 -> {
                all.add(List.of(reifier, RDF + "subject>", triple.get(0)));
                all.add(List.of(reifier, RDF + "predicate>", triple.get(1)));
                all.add(List.of(reifier, RDF + "object>", triple.get(2)));
            }
            case 2, 3 -> all.add(List.of(reifier, RDF + "reifies>", "<<( " + String.join(" ", triple) + " )>>"));
            default -> all.add(List.of("<< <urn:x:a> <urn:x:p> <urn:x:b> >>", "<urn:x:note>", "\"n\""));
        }
        for (int values = oneOf(List.of(0, 1, 1, 1, 1, 2)); values > 0; values--) {
            all.add(List.of(reifier, oneOf(List.of("<urn:furql:ns:degree>", "<urn:x:score>")), oneOf(DEGREES)));
        }
        return all;
    }

    private String text() {
        List<String> lines = new ArrayList<>();
        for (int number = 0; number < 30; number++) {
            String graph = oneOf(List.of("", "", "", " <urn:x:g>", " _:g", " <urn:x-arq:DefaultGraphNode>"));
            for (List<String> terms : statements(number)) {
                lines.add(oneOf(List.of("", "", "", "", " "))
                        + String.join(oneOf(List.of(" ", " ", "\t ")), terms)
                        + graph
                        + oneOf(List.of(" .", " .", " .", ".", " . ", " . # a remark", " .\r", " .\n")));
            }
        }
        if (dice.nextBoolean()) {
            Collections.shuffle(lines, dice);
        }
        if (dice.nextInt(4) == 0) {
            lines.add(dice.nextInt(lines.size() + 1), oneOf(FAULTS));
        }
        return String.join("\n", lines) + "\n";
    }

    private Loaded load(String text, ImportOptions options, boolean afterOthers) throws IOException {
        DatasetGraph quads = DatasetGraphFactory.create();
        try (Surf surf = Surf.inMemory()) {
            if (afterOthers) {
                surf.update("INSERT DATA { <urn:x:s> <urn:x:p> <urn:x:o> }");
            }
            LoadReport report = surf.load(options, List.of(Files.writeString(folder.resolve("t.nq"), text)));
            surf.dataset().asDatasetGraph().stream().forEach(quads::add);
            return new Loaded(report + " " + report.warnings(), quads);
        } catch (BadDataException refused) {
            return new Loaded(refused.getMessage().replaceAll("_:\\w+", "_:"), quads);
        }
    }

    /** Blank nodes are named from the file's bytes, so their names are left out. */
    private static List<String> unnamed(Loaded loaded) {
        return loaded.quads().stream()
                .map(quad -> quad.toString().replaceAll("[0-9a-f]{32}", ""))
                .sorted()
                .toList();
    }

    @Test
    void smallFilesOfEveryKind() throws IOException {
        int loaded = 0;
        for (int seed = 0; seed < Integer.getInteger("surf.tuples", 200); seed++) {
            dice = new Random(seed * 7919L);
            String text = text();
            ImportOptions options = new ImportOptions();
            if (dice.nextBoolean()) {
                options.degreeProperty("<urn:x:score>");
            }
            if (dice.nextInt(4) == 0) {
                options.degreeRange(0, 0.6);
            }
            String shown = "seed " + seed + ":\n" + text;
            Loaded usual = load(ON_ONE_LINE + text, options, false);
            Loaded byJena = load(ON_TWO_LINES + text, options, false);
            Loaded byTerms = load(ON_ONE_LINE + text, options, true);
            assertThat(usual.report()).as(shown).isEqualTo(byJena.report()).isEqualTo(byTerms.report());
            assertThat(unnamed(usual)).as(shown).isEqualTo(unnamed(byJena));
            assertThat(usual.quads().stream().collect(Collectors.toSet()))
                    .as(shown)
                    .isEqualTo(byTerms.quads().stream().collect(Collectors.toSet()));
            loaded += usual.quads().isEmpty() ? 0 : 1;
        }
        assertThat(loaded).isGreaterThan(100);
    }

    @Test
    void blankNodeIsTheSameOnPlainLinesAndOthers() throws IOException {
        String text = "_:a <urn:x:p> \"1\" .\n _:a <urn:x:p> \"2\" .\n_:a <urn:x:p>\n\"3\" .\n";
        assertThat(load(text, new ImportOptions(), false).quads().stream().map(Quad::getSubject))
                .hasSize(3)
                .containsOnly(load(text, new ImportOptions(), false)
                        .quads()
                        .find()
                        .next()
                        .getSubject());
    }

    @Test
    void fileOfManyBlocksKeepsItsStatementsAndTheLineOfAFault() throws IOException {
        String text = IntStream.range(0, 40_000)
                .mapToObj(edge -> "_:r%d %sreifies> <<( <urn:x:%d> <urn:x:p> <urn:x:%d> )>> .\n"
                                .formatted(edge, RDF, edge % 700, edge % 9)
                        + "_:r%d <urn:furql:ns:degree> \"0.%d\" .\n".formatted(edge, 1 + edge % 7))
                .collect(Collectors.joining());
        assertThat(load(text, new ImportOptions(), false).report()).contains("86,300 triples, 6,300 fuzzy");
        assertThat(load(text + "_:r5 <urn:furql:ns:degree> \"7\" .\n", new ImportOptions(), false)
                        .report())
                .contains("t.nq:80001:1: the degree");
        assertThat(load(text + "_:r5 <urn:x:p> oops .\n" + text, new ImportOptions(), false)
                        .report())
                .contains("t.nq:80001:16: not valid");
    }
}
