package org.furql.internal.summary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.spelling.QueryNames;
import org.furql.internal.summary.feature.Attributes;
import org.furql.internal.summary.feature.GraphSchema;
import org.furql.internal.summary.feature.IndexedGraph;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.UsersWords;
import org.furql.internal.summary.search.Claim;
import org.furql.internal.summary.search.ClaimSearch;
import org.furql.internal.summary.search.Quantifiers;
import org.furql.internal.summary.search.Repetition;
import org.furql.internal.summary.wording.ClaimQuery;
import org.furql.internal.summary.wording.Sentences;
import org.furql.internal.why.Captions;

/**
 * Summarizes one graph. Each population is searched on a sample of its members, and the statements that are listed are
 * then measured on them all.
 */
public final class Summarizer {
    /** The probability that a graph with no dependence in it gives any statement. */
    private static final double FAMILY_WISE_ERROR = 0.01;

    private final GraphSchema schema;
    private final Prologue prologue;
    private final SummaryOptions options;
    private final Runnable checkCancelled;
    private final UsersWords usersWords;
    private final Quantifiers quantifiers;

    /** The prologue gives the prefixes, and inherits the user's terms. */
    public Summarizer(IndexedGraph graph, Prologue prologue, SummaryOptions options, Runnable checkCancelled) {
        this.schema = new GraphSchema(graph);
        this.prologue = prologue;
        this.options = options;
        this.checkCancelled = checkCancelled;
        usersWords = new UsersWords(prologue.inherited());
        quantifiers = Quantifiers.of(usersWords);
    }

    /**
     * Finds the statements.
     *
     * @param graphs those that its queries are to name with FROM
     * @throws QueryError if the options name a class or a predicate that the graph lacks
     */
    public GraphSummary run(List<Node> graphs) {
        List<Population> populations = populations();
        Optional<Node> about = options.about()
                .map(name ->
                        resolve(name, "predicate", schema.graph().relations().keySet()));
        if (populations.isEmpty()) {
            return GraphSummary.none(String.format(
                    Locale.ROOT,
                    "The %s is too small to summarize: a statement needs a support of %s, among more"
                            + " members than that.",
                    options.type().isPresent() ? "class" : "graph",
                    Captions.number(options.minSupport())));
        }
        ClaimSearch.Goal goal = new ClaimSearch.Goal(
                quantifiers,
                options.minSupport(),
                claim -> about.map(claim::mentions).orElse(true),
                FAMILY_WISE_ERROR / populations.size(),
                options.limit(),
                checkCancelled);
        Attributes attributes = new Attributes(schema, usersWords);
        List<Claim> claims = new ArrayList<>();
        for (int done = 0; done < populations.size(); done++) {
            options.progress().report("Searching", done, populations.size());
            claims.addAll(new ClaimSearch(populations.get(done), schema, attributes, goal).claims());
        }
        Sentences sentences = new Sentences(schema);
        List<GraphSummary.Line> lines = listed(claims).stream()
                .map(claim -> {
                    Quantifiers.Named quantifier =
                            quantifiers.describing(claim.share(), claim.base()).orElseThrow();
                    return new GraphSummary.Line(
                            sentences.of(claim, quantifier),
                            claim.share(),
                            claim.base(),
                            claim.support(),
                            ClaimQuery.of(claim, quantifier, prologue.prefixes(), graphs),
                            quantifier.truth(claim.share()));
                })
                .toList();
        return lines.isEmpty()
                ? GraphSummary.none("No statement holds beyond what chance explains. The graph has no such"
                        + " dependence, or too little data to show one.")
                : new GraphSummary(lines, Optional.empty());
    }

    private List<Population> populations() {
        List<? extends Population> all = options.type()
                .<List<? extends Population>>map(name -> {
                    Node type = resolve(
                            name,
                            "class",
                            schema.classes().stream()
                                    .map(Population.OfClass::type)
                                    .toList());
                    return schema.classes().stream()
                            .filter(members -> members.type().equals(type))
                            .toList();
                })
                .orElseGet(schema::populations);
        return all.stream()
                .filter(population -> population.size() > options.minSupport())
                .map(Population.class::cast)
                .toList();
    }

    /** The most interesting that repeat no other, and still hold when they are measured exactly. */
    private List<Claim> listed(List<Claim> claims) {
        Repetition repetition = new Repetition();
        List<Claim> distinct = new ArrayList<>();
        claims.stream().sorted(Repetition.ORDER).forEachOrdered(claim -> {
            if (!repetition.repeats(claim)) {
                repetition.add(claim);
                distinct.add(claim);
            }
        });
        Comparator<Claim> byInterest =
                Comparator.comparingDouble(Claim::interest).reversed();
        distinct.sort(byInterest);
        List<Claim> listed = new ArrayList<>();
        for (int at = 0; at < distinct.size() && listed.size() < options.limit(); at++) {
            options.progress().report("Measuring", listed.size(), Math.min(distinct.size(), options.limit()));
            Claim exact = distinct.get(at).exact(checkCancelled);
            if (exact.support() >= options.minSupport()
                    && quantifiers.describing(exact.share(), exact.base()).isPresent()) {
                listed.add(exact);
            }
        }
        listed.sort(byInterest);
        return listed;
    }

    private Node resolve(String name, String kind, Collection<Node> known) {
        QueryNames names = new QueryNames(prologue.prefixes());
        List<Node> iris = known.stream().filter(QueryNames::isWritable).toList();
        return iris.stream()
                .filter(iri -> List.of(iri.getURI(), "<" + iri.getURI() + ">", names.furql(iri), iri.getLocalName())
                        .contains(name))
                .findFirst()
                .or(() -> iris.stream()
                        .filter(iri -> iri.getLocalName().equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> new SourceText(kind, name)
                        .error(
                                new Span(0, name.length()),
                                "the graph has no " + kind + " " + Wording.quote(name),
                                Spelling.didYouMean(
                                                name.replaceFirst("^.*:", ""),
                                                iris.stream()
                                                        .map(Node::getLocalName)
                                                        .toList())
                                        + "The command 'info' lists those that it has."));
    }
}
