package org.furql.internal.summary.wording;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.furql.internal.store.Fz;
import org.furql.internal.summary.feature.Feature;
import org.furql.internal.summary.feature.GraphSchema;
import org.furql.internal.summary.feature.IndexedGraph;
import org.furql.internal.summary.feature.Link;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.Trait;
import org.furql.internal.summary.feature.Viewpoint;
import org.furql.internal.summary.feature.Word;
import org.furql.internal.summary.search.Claim;
import org.furql.internal.summary.search.Quantifiers;

/** Says claims in English, with the data's labels, or else its local names. */
public final class Sentences {
    /** The properties that name a node, the best first. */
    private static final List<String> NAMING = List.of("preflabel", "name", "title", "label", "code", "desc");

    private static final Pattern TIME =
            Pattern.compile("(.* )?(year|date|time|timestamp|since|day|born|released|founded|published|created)");
    private static final Map<String, String> IN_TIME = Map.of("low", "early", "medium", "middling", "high", "late");
    private static final Map<String, String> IN_STRENGTH =
            Map.of("low", "weak", "medium", "of medium strength", "high", "strong");

    private final GraphSchema schema;
    private final IndexedGraph graph;

    public Sentences(GraphSchema schema) {
        this.schema = schema;
        this.graph = schema.graph();
    }

    public String of(Claim claim, Quantifiers.Named quantifier) {
        Population population = claim.population();
        String nouns = English.plural(noun(population));
        List<Clause> clauses = new ArrayList<>();
        if (population instanceof Population.Ends ends
                && claim.given().stream().noneMatch(feature -> implies(feature, ends))) {
            clauses.add(membership(ends));
        }
        claim.given().stream()
                .filter(feature -> !feature.viewpoint().isEnd())
                .forEach(feature -> clauses.add(clause(feature, population)));
        List<String> words =
                new ArrayList<>(List.of(English.words(quantifier.name()), Clause.attach(nouns, clauses, true)));
        for (Viewpoint.Kind side : List.of(Viewpoint.Kind.SOURCE, Viewpoint.Kind.TARGET)) {
            List<Feature> features = claim.given().stream()
                    .filter(feature -> feature.viewpoint().kind() == side)
                    .toList();
            if (!features.isEmpty()) {
                words.add((clauses.isEmpty() ? "" : "and ")
                        + (side == Viewpoint.Kind.SOURCE ? "from " : "to ")
                        + end(features, population));
            }
        }
        words.add(clause(claim.found(), population).plural());
        return String.join(" ", words);
    }

    private String noun(Population population) {
        if (population instanceof Population.Edges edges) {
            return phrase(edges.link().predicate()).edge();
        }
        return population instanceof Population.OfClass members ? name(members.type()) : "node";
    }

    private static boolean implies(Feature feature, Population.Ends ends) {
        Optional<Link> link = feature.viewpoint().link().or(feature.trait()::countedLink);
        return feature.firstPredicate().equals(ends.predicate())
                && link.map(Link::backward).orElse(false) == ends.backward();
    }

    private Clause membership(Population.Ends ends) {
        boolean links =
                schema.links().stream().anyMatch(link -> link.predicate().equals(ends.predicate()));
        return links
                ? phrase(ends.predicate()).toAny("a node", ends.backward(), false)
                : Clause.having(English.withArticle(name(ends.predicate())));
    }

    private Clause clause(Feature feature, Population population) {
        return switch (feature.viewpoint().kind()) {
            case OWN, REIFIER, EDGE -> clause(feature.trait());
            case REVERSE ->
                Clause.being(Clause.attach("returned", List.of(clause(feature.trait())), false)
                        .replaceFirst("^returned that", "returned by one that"));
            case SOURCE -> Clause.of("come", "from " + end(List.of(feature), population));
            case TARGET -> Clause.of("lead", "to " + end(List.of(feature), population));
            case NEIGHBOUR -> {
                Link link = feature.viewpoint().link().orElseThrow();
                LinkPhrase phrase = phrase(link.predicate());
                yield phrase.to(
                        described(
                                phrase.namesItsEnd(link.backward()) ? phrase.role() : noun(link.to()),
                                List.of(feature)),
                        link.backward());
            }
        };
    }

    /** The node at one end of an edge, with its features. */
    private String end(List<Feature> features, Population population) {
        Link link = ((Population.Edges) population).link();
        return described(
                noun(features.get(0).viewpoint().kind() == Viewpoint.Kind.SOURCE ? link.from() : link.to()), features);
    }

    /** One node that has the features' traits. A class among them is its noun. */
    private String described(String noun, List<Feature> features) {
        String head = noun;
        List<Clause> clauses = new ArrayList<>();
        for (Feature feature : features) {
            if (feature.trait() instanceof Trait.Value type
                    && type.predicate().equals(RDF.Nodes.type)
                    && noun.equals("node")) {
                head = name(type.value());
            } else {
                clauses.add(clause(feature.trait()));
            }
        }
        return English.withArticle(Clause.attach(head, clauses, false));
    }

    private String noun(Optional<Node> type) {
        return type.map(this::name).map(English::singular).orElse("node");
    }

    private Clause clause(Trait trait) {
        if (trait instanceof Trait.Value value) {
            return ofValue(value.predicate(), value.value());
        } else if (trait instanceof Trait.Judged judged) {
            return ofWord(judged.predicate(), judged.word());
        } else if (trait instanceof Trait.ManyLinks many) {
            return phrase(trait.predicate())
                    .toMany(English.plural(noun(many.link().to())), many.link().backward());
        } else if (trait instanceof Trait.Linked any) {
            return phrase(trait.predicate())
                    .toAny(
                            English.withArticle(noun(any.link().to())),
                            any.link().backward(),
                            !any.link().edges().isCrisp());
        }
        return Clause.being("returned");
    }

    private Clause ofValue(Node predicate, Node value) {
        if (predicate.equals(RDF.Nodes.type)) {
            return new Clause("is " + English.withArticle(name(value)), "are " + English.plural(name(value)), false);
        }
        String name = name(predicate);
        if (value.isLiteral()
                && value.getLiteral().isWellFormed()
                && value.getLiteralValue() instanceof Boolean truth) {
            return name.startsWith("has ")
                    ? Clause.having((truth ? "" : "no ") + name.substring(4))
                    : Clause.being((truth ? "" : "not ") + name.replaceFirst("^is ", ""));
        }
        LinkPhrase phrase = phrase(predicate);
        String text = value.isLiteral()
                ? value.getLiteralLexicalForm()
                : label(value)
                        .or(() -> ownName(value))
                        .orElseGet(() -> localName(value).replace('_', ' ').replaceFirst("^\\d+$", "node $0"));
        return value.isLiteral() || phrase.namesItsEnd(false)
                ? Clause.having(name.replaceFirst("^has ", "") + " " + text)
                : phrase.to(text, false);
    }

    private Clause ofWord(Node predicate, Word word) {
        String name = name(predicate).replaceFirst("^has ", "");
        String adjective = English.words(word.name());
        boolean participle = name.matches("born|.*[^e]ed");
        boolean ofTime = word.scale() == Word.Scale.SECONDS
                || (TIME.matcher(name).matches() && !name.endsWith(" time"))
                || (participle && word.couldBeOfYears());
        boolean time = ofTime && !word.users();
        if (predicate.equals(Fz.DEGREE) && !word.users()) {
            return Clause.being(IN_STRENGTH.getOrDefault(adjective, adjective));
        } else if (time && name.matches("time|timestamp")) {
            return Clause.being(when(adjective));
        } else if (participle && ofTime) {
            String when = name + " " + (time ? when(adjective) : "in " + English.withArticle(adjective + " year"));
            return new Clause("was " + when, "were " + when, false);
        }
        String counted = name;
        if (participle || English.isPlural(name)) {
            counted = (word.scale() == Word.Scale.COUNTS && !participle ? "number of " : "value for ") + name;
        }
        return Clause.having(English.withArticle((time ? IN_TIME.get(adjective) : adjective) + " " + counted));
    }

    private static String when(String adjective) {
        return adjective.equals("medium") ? "neither early nor late" : IN_TIME.getOrDefault(adjective, adjective);
    }

    private LinkPhrase phrase(Node predicate) {
        return new LinkPhrase(name(predicate), schema.isFunctional(predicate, false));
    }

    /** That of a class or a predicate. */
    private String name(Node iri) {
        return English.words(label(iri).orElseGet(() -> localName(iri)));
    }

    private Optional<String> label(Node resource) {
        return text(resource, RDFS.Nodes.label);
    }

    private Optional<String> ownName(Node resource) {
        return NAMING.stream()
                .flatMap(key -> graph.relations().keySet().stream()
                        .filter(predicate -> predicate.getLocalName().equalsIgnoreCase(key)))
                .flatMap(predicate -> text(resource, predicate).stream())
                .findFirst();
    }

    /** In English where there is a choice. */
    private Optional<String> text(Node resource, Node predicate) {
        return graph.objects(graph.terms().id(resource), predicate)
                .mapToObj(graph.terms()::term)
                .filter(term ->
                        term.isLiteral() && !term.getLiteralLexicalForm().isBlank())
                .min(Comparator.comparing(term -> !term.getLiteralLanguage().matches("(en(-.*)?)?")))
                .map(Node::getLiteralLexicalForm);
    }

    private static String localName(Node iri) {
        String last = iri.getURI().replaceFirst("^.*[/#:](?=.)", "");
        return last.matches("([^%]|%\\p{XDigit}{2})*")
                ? URLDecoder.decode(last.replace("+", "%2B"), StandardCharsets.UTF_8)
                : last;
    }
}
