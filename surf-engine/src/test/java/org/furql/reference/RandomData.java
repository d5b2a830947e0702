package org.furql.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a small, dense dataset in TriG. Degrees are eighths, so that min, max and sums are exact. */
final class RandomData {
    static final String NAMESPACE = "http://example.org/";
    static final List<String> NODES = List.of(":n0", ":n1", ":n2", ":n3", ":n4");
    static final List<String> LINKS = List.of(":p", ":q", ":r");
    static final List<String> PROPERTIES = List.of(":v", ":w");
    static final List<String> GRAPHS = List.of(":g0", ":g1");

    /** How a predicate's triples are reified in one graph, since the compiler picks its joins by that. */
    private enum Style {
        CRISP,
        CLASSIC,
        RDF12,
        MIXED
    }

    private final Dice dice;
    private final Storage storage;
    private final Map<Double, String> decimals = new HashMap<>();

    RandomData(Dice dice, Storage storage) {
        this.dice = dice;
        this.storage = storage;
    }

    /** Links and properties, in the default graph and in named ones. */
    Draft dataset() {
        List<String> predicates =
                Stream.concat(LINKS.stream(), PROPERTIES.stream()).toList();
        StringBuilder text = new StringBuilder(graph(predicates, 9));
        for (String name : GRAPHS) {
            text.append(Draft.optional(name + " {\n" + graph(predicates, 6) + "}\n"));
        }
        return new Draft(text.toString());
    }

    /** Links alone, from few to many. */
    Draft network() {
        return new Draft(graph(LINKS, 4 + dice.below(7)));
    }

    /** So few links that all simple paths can be listed. */
    Draft sparseNetwork() {
        return new Draft(graph(LINKS, 3 + dice.below(3)));
    }

    private String graph(List<String> predicates, int triplesPerPredicate) {
        StringBuilder text = new StringBuilder();
        for (String predicate : predicates) {
            Style style = dice.pick(List.of(Style.values()));
            for (int i = 0; i < triplesPerPredicate; i++) {
                String object = LINKS.contains(predicate) ? dice.pick(NODES) : spelt(value());
                text.append(Draft.optional(statement(dice.pick(NODES), predicate, object, style)));
            }
        }
        return text.toString();
    }

    private String statement(String subject, String predicate, String object, Style style) {
        String triple = subject + " " + predicate + " " + object;
        if (subject.equals(object)) {
            dice.note(Construct.SELF_LOOP, triple);
        }
        if (style == Style.CRISP || dice.chance(15)) {
            return triple + " .\n";
        }
        StringBuilder text = new StringBuilder(dice.chance(5, Construct.UNASSERTED_TRIPLE) ? "" : triple + " .\n");
        do {
            String reifier = dice.fresh(dice.pick("_:e", ":e"));
            boolean classic = style == Style.CLASSIC || (style == Style.MIXED && dice.chance(50));
            String reifies = "rdf:reifies <<( " + triple + " )>>";
            String link = classic
                    ? dice.note(
                            Construct.CLASSIC_REIFIER,
                            "rdf:subject %s ; rdf:predicate %s ; rdf:object %s".formatted(subject, predicate, object))
                    : dice.note(Construct.RDF12_REIFIER, reifies);
            String bothKinds = classic && style == Style.MIXED && dice.chance(15) ? " ; " + reifies : "";
            text.append(Draft.optional(reifier + " " + link + Draft.optional(bothKinds) + annotations() + " .\n"));
        } while (dice.chance(20, Construct.SEVERAL_REIFIERS));
        return text.toString();
    }

    private String annotations() {
        String second = dice.chance(5) ? Draft.optional(" , " + spelt(degree())) : "";
        return Draft.optional(dice.chance(90) ? " ; fz:degree " + spelt(degree()) + second : "")
                + Draft.optional(dice.chance(70) ? " ; :since " + dice.below(10) : "");
    }

    /**
     * TDB2 keeps 0.5 and 0.50 apart but reads them back as one term, a limit on databases that another tool wrote.
     * There a decimal keeps the first spelling that it had.
     */
    private String spelt(String literal) {
        return storage == Storage.TDB2 && literal.matches("-?\\d+\\.\\d+")
                ? decimals.computeIfAbsent(Double.valueOf(literal), unused -> literal)
                : literal;
    }

    private String degree() {
        String eighths = Double.toString((1 + dice.below(8)) / 8.0);
        if (dice.chance(8, Construct.DEGREE_ZERO)) {
            return dice.pick("0", "0.0");
        }
        return dice.chance(10, Construct.STRING_DEGREE) ? '"' + eighths + '"' : eighths + dice.pick("", "", "0", "e0");
    }

    private String value() {
        if (dice.chance(15, Construct.RESPELT_LITERAL)) {
            return dice.pick("0.50", "0.5", "007", "7");
        } else if (dice.chance(12, Construct.DATE)) {
            return dice.pick(
                    "\"1996\"^^xsd:gYear",
                    "\"2004-03-01\"^^xsd:date",
                    "\"1999-12-31T23:00:00-05:00\"^^xsd:dateTime",
                    "2000");
        } else if (dice.chance(10, Construct.WRONG_TYPE)) {
            return dice.pick("\"5\"", "\"five\"@en", "\"true\"^^xsd:boolean", ":n0", "\"x\"^^xsd:integer");
        }
        return dice.chance(12) ? dice.pick("2.5e0", "4.0", "-1.25") : Integer.toString(dice.below(12));
    }
}
