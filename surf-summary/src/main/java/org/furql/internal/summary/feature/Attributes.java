package org.furql.internal.summary.feature;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.batch.Terms;
import org.furql.internal.plan.Membership;
import org.furql.internal.score.Percentiles;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.spelling.QueryNames;
import org.furql.internal.store.column.Adjacency;

/** Finds the attributes that some holders have. A predicate's terms are fitted once, to all its values. */
public final class Attributes {
    private static final int MOST_VALUES = 12;

    /** A frequent value is one that this share of the holders have. */
    private static final double RAREST = 0.01;

    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i:(.*[_-])?(id|uuid|key|zip|postcode|isbn|phone))|.*[a-z]I[dD]");

    private final GraphSchema schema;
    private final IndexedGraph graph;
    private final UsersWords usersWords;
    private final Map<Node, List<Trait>> judged = new HashMap<>();
    private final IdentityHashMap<Link, Attribute> ofLinks = new IdentityHashMap<>();

    public Attributes(GraphSchema schema, UsersWords usersWords) {
        this.schema = schema;
        this.graph = schema.graph();
        this.usersWords = usersWords;
    }

    /** The holders are a sample of those that a viewpoint has, each as often as it is met. */
    public List<Attribute> of(Population population, Viewpoint viewpoint, int[] holders) {
        if (viewpoint.kind() == Viewpoint.Kind.EDGE) {
            Link link = ((Population.Edges) population).link();
            return link.isSymmetric() || link.returned() == 0
                    ? List.of()
                    : List.of(new Attribute(link.predicate(), List.of(new Trait.Returned(link))));
        }
        List<Attribute> found = new ArrayList<>();
        boolean ofNodes = !viewpoint.readsReifiers();
        Stream.concat(schema.properties().stream(), Stream.of(RDF.Nodes.type).filter(any -> ofNodes))
                .filter(predicate -> isCommon(graph.edges(predicate, false), holders))
                .forEach(predicate -> ofValues(predicate, holders).ifPresent(found::add));
        schema.links().stream()
                .filter(link -> ofNodes && isCommon(link.edges(), holders))
                .forEach(link -> found.add(ofLinks.computeIfAbsent(link, Attributes::ofLink)));
        return found;
    }

    private static boolean isCommon(Adjacency edges, int[] holders) {
        return IntStream.of(holders)
                        .filter(holder -> edges.row(holder) != Adjacency.NONE)
                        .count()
                > RAREST * holders.length;
    }

    private Optional<Attribute> ofValues(Node predicate, int[] holders) {
        if (IDENTIFIER.matcher(predicate.getLocalName()).matches()
                && !graph.isResource(graph.edges(predicate, false).target(0))) {
            return Optional.empty();
        }
        Adjacency values = graph.edges(predicate, false);
        List<Trait> traits = judged.computeIfAbsent(predicate, this::judgedTraits);
        boolean assigned = !traits.isEmpty()
                || values.size() <= GraphSchema.SINGLE_VALUED * values.rows()
                || !graph.isResource(values.target(0))
                || predicate.equals(RDF.Nodes.type);
        return Optional.of(traits.isEmpty() ? frequentValues(predicate, holders) : traits)
                .filter(some -> !some.isEmpty())
                .map(some -> new Attribute(
                        predicate,
                        some,
                        Optional.of(values),
                        assigned,
                        holder -> graph.objects(holder, predicate)
                                .mapToDouble(graph.terms()::measure)
                                .findFirst()
                                .orElse(Double.NaN)));
    }

    /** The user's words take the place of low, medium and high. */
    private List<Trait> judgedTraits(Node predicate) {
        Adjacency values = graph.edges(predicate, false);
        Terms terms = graph.terms();
        Set<Node> met = IntStream.of(IndexedGraph.sample(values.size(), 2000))
                .mapToObj(at -> Membership.Listed.keyOf(terms.term(values.target(at))))
                .collect(Collectors.toSet());

        Stream<Trait> listed = usersWords.listing(met::contains).stream()
                .map(word -> new Trait.Judged(
                        predicate,
                        values,
                        word,
                        id -> word.listed().getOrDefault(Membership.Listed.keyOf(terms.term(id)), 0.0)));
        Stream<Trait> shaped = Numbers.of(values, terms).stream().flatMap(numbers -> {
            List<Word> users = usersWords.over(predicate, numbers);
            return (users.isEmpty() ? numbers.usualWords() : users)
                    .stream().map(word -> new Trait.Judged(predicate, values, word, id -> word.degree(numbers.of(id))));
        });
        return Stream.concat(listed, shaped).toList();
    }

    private List<Trait> frequentValues(Node predicate, int[] holders) {
        Adjacency values = graph.edges(predicate, false);
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        Int2IntOpenHashMap distinctHolders = new Int2IntOpenHashMap();
        IntStream.of(holders)
                .flatMap(holder -> graph.objects(holder, predicate))
                .forEach(value -> counts.addTo(value, 1));
        IntStream.of(holders)
                .distinct()
                .flatMap(holder -> graph.objects(holder, predicate))
                .forEach(value -> distinctHolders.addTo(value, 1));
        // A value that one or two holders have is their name.
        return counts.keySet()
                .intStream()
                .filter(value -> counts.get(value) > RAREST * holders.length && distinctHolders.get(value) > 2)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(value -> -counts.get(value.intValue()))
                        .thenComparing(Comparator.naturalOrder()))
                .filter(value -> canBeWritten(graph.terms().term(value), predicate))
                .limit(MOST_VALUES)
                .<Trait>map(value ->
                        new Trait.Value(predicate, values, value, graph.terms().term(value)))
                .toList();
    }

    /** SPARQL reads some escapes before it reads a string, so a backslash is not safe in one. */
    private static boolean canBeWritten(Node value, Node predicate) {
        return value.isLiteral()
                ? value.getLiteralLexicalForm().matches("[^\\\\\\p{C}]{1,80}")
                        && QueryNames.isWritable(NodeFactory.createURI(value.getLiteralDatatypeURI()))
                : predicate.equals(RDF.Nodes.type) ? IndexedGraph.isData(value) : QueryNames.isWritable(value);
    }

    /** Many is high over the counts. Where most nodes have the same count, it starts above that. */
    private static Attribute ofLink(Link link) {
        Adjacency edges = link.edges();
        Percentiles counts = new Percentiles();
        IntStream.range(0, edges.rows()).forEach(row -> counts.add(edges.end(row) - edges.start(row), 1));
        double from = Math.max(2, Math.floor(counts.at(60)));
        List<Trait> traits = new ArrayList<>(List.of(new Trait.Linked(link)));
        if (counts.at(100) > from) {
            traits.add(new Trait.ManyLinks(link, Trapezoid.rising(from, Math.max(from + 1, Math.ceil(counts.at(80))))));
        }
        return new Attribute(link.predicate(), traits);
    }
}
