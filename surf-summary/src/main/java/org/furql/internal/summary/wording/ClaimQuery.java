package org.furql.internal.summary.wording;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.spelling.QueryNames;
import org.furql.internal.summary.feature.Feature;
import org.furql.internal.summary.feature.Link;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.Trait;
import org.furql.internal.summary.feature.Viewpoint;
import org.furql.internal.summary.feature.Word;
import org.furql.internal.summary.search.Claim;
import org.furql.internal.summary.search.Quantifiers;

/**
 * Writes the FURQL whose one answer has a claim's truth. It declares all that it uses, so it needs no prefixes and no
 * file of terms.
 */
public final class ClaimQuery {
    private final Map<String, String> prefixes;
    private final QueryNames names;
    private final Set<String> usedPrefixes = new TreeSet<>();

    /** By the declared name. */
    private final Map<String, String> declarations = new LinkedHashMap<>();

    private final Set<String> variables = new HashSet<>(Set.of("x", "y"));
    private String edge = "";

    private ClaimQuery(Map<String, String> prefixes) {
        this.prefixes = prefixes;
        this.names = new QueryNames(prefixes);
    }

    /** The graphs are those whose merge was summarized, and none for the default graph. */
    public static String of(
            Claim claim, Quantifiers.Named quantifier, Map<String, String> prefixes, List<Node> graphs) {
        return new ClaimQuery(prefixes).text(claim, quantifier, graphs);
    }

    private String text(Claim claim, Quantifiers.Named quantifier, List<Node> graphs) {
        String q = declare("DEFINEQRELATIVE", quantifier.name(), quantifier.shape(), false);
        List<String> given = new ArrayList<>(List.of(members(claim.population())));
        claim.given().forEach(feature -> given.add(pattern(feature)));
        String found = pattern(claim.found());
        String from = graphs.stream().map(graph -> "FROM " + iri(graph) + "\n").collect(Collectors.joining());
        StringBuilder text = new StringBuilder();
        usedPrefixes.forEach(prefix -> text.append("PREFIX ")
                .append(prefix)
                .append(": <")
                .append(prefixes.get(prefix))
                .append(">\n"));
        text.append("LOGIC GOEDEL\n");
        declarations.values().forEach(declaration -> text.append(declaration).append('\n'));
        return text + "SELECT *\n" + from + "WHERE {\n  " + String.join("\n  ", given) + "\n}\nHAVING " + q
                + (edge.isEmpty() ? "(?x)" : "(?x, ?y)") + " ARE ( " + found + " ) USING ZADEH";
    }

    private String members(Population population) {
        if (population instanceof Population.OfClass members) {
            return "?x a " + iri(members.type()) + " .";
        } else if (population instanceof Population.Ends ends) {
            return "{ SELECT DISTINCT ?x { " + step("?x", ends.predicate(), ends.backward(), "[]") + " } GRADE BY 1 }";
        }
        edge = iri(((Population.Edges) population).link().predicate());
        return "?x " + edge + " ?y .";
    }

    private String pattern(Feature feature) {
        Trait trait = feature.trait();
        return switch (feature.viewpoint().kind()) {
            case OWN, SOURCE -> pattern("?x", trait);
            case TARGET -> pattern("?y", trait);
            case EDGE -> "?y " + edge + " ?x .";
            case REIFIER, REVERSE -> {
                String reifier = variable("edge");
                String triple = feature.viewpoint().kind() == Viewpoint.Kind.REIFIER
                        ? "?x " + edge + " ?y"
                        : "?y " + edge + " ?x";
                yield triple + " ~ " + reifier + " . " + pattern(reifier, trait);
            }
            case NEIGHBOUR -> {
                Link link = feature.viewpoint().link().orElseThrow();
                String other = variable("other");
                yield step("?x", link.predicate(), link.backward(), other) + " . " + pattern(other, trait);
            }
        };
    }

    private String pattern(String holder, Trait trait) {
        if (trait instanceof Trait.Value value) {
            return step(holder, trait.predicate(), false, term(value.value())) + " .";
        } else if (trait instanceof Trait.Linked any) {
            return step(holder, trait.predicate(), any.link().backward(), "[]") + " .";
        }
        String about = QueryNames.word(trait.predicate()).orElse("value");
        String suffix = Character.toUpperCase(about.charAt(0)) + about.substring(1);
        if (trait instanceof Trait.ManyLinks many) {
            return "{ SELECT " + holder + " { "
                    + step(holder, trait.predicate(), many.link().backward(), "[]") + " } GROUP BY " + holder
                    + " GRADE BY (COUNT(*) IS " + declare("DEFINE", "many" + suffix, many.many(), false) + ") }";
        }
        Word word = ((Trait.Judged) trait).word();
        String value = variable(about);
        String name = word.shape()
                .map(shape -> declare(
                        "DEFINE",
                        word.name() + (word.users() ? "" : suffix),
                        shape,
                        word.scale() == Word.Scale.SECONDS))
                .orElseGet(() -> declare(
                        word.name(),
                        free -> word.listed().entrySet().stream()
                                .map(member -> term(member.getKey()) + " " + number(member.getValue()))
                                .collect(Collectors.joining(", ", "DEFINE " + free + " AS { ", " }"))));
        return step(holder, trait.predicate(), false, value) + " FILTER (" + value + " IS " + name + ")";
    }

    private String step(String from, Node predicate, boolean backward, String to) {
        return (backward ? to : from) + " " + (predicate.equals(RDF.Nodes.type) ? "a" : iri(predicate)) + " "
                + (backward ? from : to);
    }

    private String declare(String keyword, String name, Trapezoid shape, boolean dates) {
        String ending = !shape.falls() ? "ASC" : shape.rises() ? "" : "DESC";
        String breakpoints = DoubleStream.of(shape.a(), shape.b(), shape.c(), shape.d())
                .filter(Double::isFinite)
                .mapToObj(point -> dates
                        ? "\"" + Instant.ofEpochMilli(Math.round(1000 * point)) + "\"^^" + iri(XSD.dateTime.asNode())
                        : number(point))
                .collect(Collectors.joining(", "));
        return declare(name, free -> keyword + ending + " " + free + " AS (" + breakpoints + ")");
    }

    /** Returns the name that it gets, which has a number where another declaration has taken the plain one. */
    private String declare(String name, UnaryOperator<String> declaration) {
        String free = name;
        for (int count = 2; !declarations.computeIfAbsent(free, declaration).equals(declaration.apply(free)); count++) {
            free = name + count;
        }
        return free;
    }

    private String variable(String name) {
        String free = name;
        for (int count = 2; !variables.add(free); count++) {
            free = name + count;
        }
        return "?" + free;
    }

    private static String number(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(digits.scale()) < 16 ? digits.toPlainString() : String.valueOf(value);
    }

    private String term(Node term) {
        if (term.isURI()) {
            return iri(term);
        }
        String text = NodeFmtLib.strNT(term);
        return text.endsWith(">")
                ? text.substring(0, text.lastIndexOf('<')) + iri(NodeFactory.createURI(term.getLiteralDatatypeURI()))
                : text;
    }

    private String iri(Node iri) {
        String text = names.furql(iri);
        if (!text.startsWith("<")) {
            usedPrefixes.add(text.substring(0, text.indexOf(':')));
        }
        return text;
    }
}
