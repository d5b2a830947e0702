package org.furql.internal.export;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;

/** What an export left out or changed: of each kind, how much, and the first example. */
public final class Losses {
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final Map<Kind, String> examples = new EnumMap<>(Kind.class);
    private final List<String> remarks = new ArrayList<>();

    enum Kind {
        NAMED_GRAPH("named graphs left out", "TriG and N-Quads hold them"),
        UNASSERTED_DEGREE("degrees of triples that are not asserted", "a load will assert those triples"),
        SHARED_REIFIER("reifiers of several triples", "each further triple gets a copy of its reifier"),
        UNASSERTED("reifiers left out, since their triple is not asserted", "RDF holds them"),
        VALUE_DEGREE(
                "degrees of labels and properties left out",
                "such a triple is written as crisp, or at degree 0 not at all"),
        VALUE_ANNOTATION("annotations of labels and properties left out", "RDF holds them"),
        NESTED("triples left out that link a reifier or a triple term", "RDF holds them"),
        REIFIER_NAME("IRIs of reifiers left out", "an edge has no id"),
        NODE_NAME("nodes whose IRI or blank node becomes an id", "they load as other terms"),
        FOREIGN_NAME("labels and keys outside the base, written as whole IRIs", "they load as other terms"),
        DATATYPE("literals that lose their language or datatype", "RDF holds them"),
        SEVERAL_VALUES("properties with several values", "they are written as lists"),
        DISPLACED_DEGREE("values of fdegree that are not their edge's degree", "they are written as fdegree_original");

        private final String what;
        private final String outcome;

        Kind(String what, String outcome) {
            this.what = what;
            this.outcome = outcome;
        }
    }

    void count(Kind kind, Node... example) {
        counts.merge(kind, 1L, Long::sum);
        examples.computeIfAbsent(
                kind, absent -> Stream.of(example).map(Losses::shown).collect(Collectors.joining(" ")));
    }

    void remark(String remark) {
        remarks.add(remark);
    }

    /** One sentence for each kind. */
    public List<String> warnings() {
        Stream<String> counted = counts.entrySet().stream()
                .map(entry -> entry.getKey().what + ": " + entry.getValue() + ", such as "
                        + examples.get(entry.getKey()) + "; " + entry.getKey().outcome);
        return Stream.concat(counted, remarks.stream()).toList();
    }

    private static String shown(Node term) {
        return term.isBlank() ? "[]" : StringUtils.abbreviate(NodeFmtLib.strNT(term), 100);
    }
}
