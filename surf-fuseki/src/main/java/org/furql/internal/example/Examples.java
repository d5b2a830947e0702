package org.furql.internal.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.DatasetInfo;
import org.furql.Surf;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.spelling.QueryNames;
import org.furql.internal.store.Fz;

/**
 * Writes example queries in both languages from a survey of the data. Each of the data's names goes through {@link
 * QueryNames}.
 */
public final class Examples {

    private final ExampleSurvey survey;
    private final QueryNames spelling;
    private final List<Example> furql = new ArrayList<>();
    private final List<Example> fudge = new ArrayList<>();

    private Examples(ExampleSurvey survey, QueryNames spelling) {
        this.survey = survey;
        this.spelling = spelling;
    }

    /** There is always one. Call it inside a transaction. */
    public static List<Example> of(Surf surf, DatasetInfo info) {
        return new Examples(new ExampleSurvey(surf.dataset().asDatasetGraph(), info), new QueryNames(surf.prefixes()))
                .all();
    }

    /** For data that is not to be scanned. */
    public static List<Example> ofUnknownData() {
        return List.of(new Example("Some triples", "FURQL", "SELECT ?s ?p ?o\nWHERE { ?s ?p ?o }\nLIMIT 10"));
    }

    /** The data's own language comes first, and FUDGE cannot read a named graph. */
    private List<Example> all() {
        List<ExampleSurvey.Link> links = survey.links();
        Optional<ExampleSurvey.Link> chained =
                links.stream().filter(link -> link.hub().isPresent()).findFirst();
        links.stream()
                .filter(link -> !link.measures().isEmpty())
                .findFirst()
                .ifPresentOrElse(this::addStatement, () -> chained.ifPresent(this::addStructural));
        survey.measure().ifPresent(this::addTerm);
        chained.ifPresent(link -> addPath(link, link.hub().orElseThrow()));
        links.stream().findFirst().ifPresent(this::addCount);
        furql(
                "All triples, the strongest first",
                "SELECT ?s ?p ?o\n%sWHERE { ?s ?p ?o }\nLIMIT 1000\n".formatted(from()));
        if (survey.namedGraph().isPresent()) {
            return List.copyOf(furql);
        }
        return (survey.isPropertyGraph() ? Stream.of(fudge, furql) : Stream.of(furql, fudge))
                .flatMap(List::stream)
                .toList();
    }

    private void addStatement(ExampleSurvey.Link link) {
        List<NumericProperty> measures = link.measures();
        NumericProperty a =
                measures.stream().filter(each -> !each.isYear()).findFirst().orElse(measures.get(0));
        Optional<NumericProperty> b =
                measures.stream().filter(each -> each.isYear() && !a.isYear()).findFirst();
        String name = spelling.furql(link.predicate());
        String title =
                "Whose %s%s mostly have a %s %s?".formatted(b.isPresent() ? "recent " : "", name, a.term(), name(a));
        String terms = b.map(this::declared).orElse("") + declared(a);
        furql(title, """
                %s
                SELECT ?who
                %sWHERE {
                  ?who %s ?x%s
                }
                GROUP BY ?who
                HAVING most(?x) ARE (
                  %s
                )
                """.formatted(
                        terms,
                        from(),
                        name,
                        b.map(each -> " .\n  " + judged(each, "year")).orElse(""),
                        judged(a, "value")));
        fudge(title, """
                %s%s
                MATCH (who)-[%s]->(x)%s
                WITH who
                HAVING most(x) ARE ( %s )
                RETURN who
                """.formatted(
                        terms,
                        strong(link),
                        graded(link),
                        b.map(each -> "\nWHERE " + property(each)).orElse(""),
                        property(a)));
    }

    private void addStructural(ExampleSurvey.Link link) {
        String name = spelling.furql(link.predicate());
        String title =
                "Whose " + name + (link.mutual() ? " links are mostly returned?" : " links mostly lead further?");
        String end = link.mutual() ? "who" : "next";
        furql(title, """
                SELECT ?who
                %sWHERE { ?who %s ?x }
                GROUP BY ?who
                HAVING most(?x) ARE ( ?x %2$s ?%3$s )
                """.formatted(from(), name, end));
        fudge(title, """
                %s
                MATCH (who)-[%s]->(x)
                WITH who
                HAVING most(x) ARE ( (x)-[%2$s]->(%3$s) )
                RETURN who
                """.formatted(strong(link), graded(link), end));
    }

    private void addTerm(NumericProperty measure) {
        String title = "What has a " + measure.term() + " " + name(measure) + "?";
        furql(title, """
                %s
                SELECT *
                %sWHERE { %s }
                """.formatted(declared(measure), from(), judged(measure, "value")));
        fudge(title, """
                %s
                MATCH (x)
                WHERE %s
                RETURN x, x.%s
                """.formatted(declared(measure), property(measure), spelling.fudge(measure.predicate())));
    }

    private void addPath(ExampleSurvey.Link link, Node hub) {
        String name = spelling.furql(link.predicate());
        Optional<Map.Entry<String, String>> known = plainName(hub);
        String start = known.map(key -> "(a {" + key.getKey() + ": \"" + key.getValue() + "\"})")
                .orElse("(a) WHERE elementId(a) = \"" + hub.getURI() + "\"");
        String title = "What lies a short " + name + " path from "
                + known.map(Map.Entry::getValue).orElse(spelling.furql(hub)) + "?";
        String term = "DEFINEDESC short AS (1, " + (link.fuzzy() ? 6 : 4) + ")\n";
        furql(title, """
                %s
                SELECT ?end ?way
                %sWHERE {
                  PATH ?way { %s (%s+ | LENGTH IS short) ?end }
                }
                """.formatted(term, from(), spelling.furql(hub), name));
        fudge(title, """
                %s
                MATCH %s
                MATCH way = (a)-[(%s+)|Length IS short]->(b)
                RETURN b, hops(way), Length(way)
                """.formatted(term, start, spelling.fudge(link.predicate())));
    }

    private void addCount(ExampleSurvey.Link link) {
        String name = spelling.furql(link.predicate());
        String title = "Who has many " + name + " links?";
        furql(title, """
                DEFINEASC many AS (0, %d)

                SELECT ?who (COUNT(?x) AS ?links)
                %sWHERE { ?who %s ?x }
                GROUP BY ?who
                HAVING (COUNT(?x) IS many)
                """.formatted(link.many(), from(), name));
        fudge(title, """
                DEFINEASC many AS (0, %d)

                MATCH (who)-[:%s]->(x)
                WITH who, count(x) AS links
                WHERE links IS many
                RETURN who, links
                """.formatted(link.many(), spelling.fudge(link.predicate())));
    }

    /** A key of the node's, and its value, which needs no escaping. */
    private Optional<Map.Entry<String, String>> plainName(Node hub) {
        Names names = new Names(spelling.prefixes());
        return Stream.of("name", "title", "id")
                .flatMap(key -> survey
                        .text(hub, names.iri(key))
                        .or(() -> key.equals("id") ? survey.text(hub, Fz.ID) : Optional.empty())
                        .filter(text -> text.matches("[\\p{L}\\p{N} .,_-]{1,60}"))
                        .map(text -> Map.entry(key, text))
                        .stream())
                .findFirst();
    }

    private String declared(NumericProperty measure) {
        return "DEFINEASC " + measure.term() + " AS " + measure.breakpoints() + " OF " + name(measure) + "\n";
    }

    private String judged(NumericProperty measure, String fallback) {
        String variable = QueryNames.word(measure.predicate())
                .filter(word -> !word.equals("who"))
                .orElse(fallback);
        return "?x %s ?%s FILTER (?%2$s IS %s)".formatted(name(measure), variable, measure.term());
    }

    private String property(NumericProperty measure) {
        return "x." + spelling.fudge(measure.predicate()) + " IS " + measure.term();
    }

    /** In FUDGE, a relationship's degree counts only through a condition. */
    private String graded(ExampleSurvey.Link link) {
        return ":" + spelling.fudge(link.predicate()) + (link.fuzzy() ? "|ST IS strong" : "");
    }

    private static String strong(ExampleSurvey.Link link) {
        return link.fuzzy() ? "DEFINEASC strong AS (0, 1)\n" : "";
    }

    private String name(NumericProperty measure) {
        return spelling.furql(measure.predicate());
    }

    private String from() {
        return survey.namedGraph()
                .map(name -> "FROM " + spelling.furql(name) + "\n")
                .orElse("");
    }

    private void furql(String title, String text) {
        furql.add(new Example(title, "FURQL", text.strip()));
    }

    private void fudge(String title, String text) {
        fudge.add(new Example(title, "FUDGE", text.strip()));
    }
}
