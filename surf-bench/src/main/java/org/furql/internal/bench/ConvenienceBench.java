package org.furql.internal.bench;

import static java.util.Objects.requireNonNull;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.Surf;
import org.furql.SurfQuery;

/** What a fitted term, a defined relation and why-not cost, against the plain query on the music graph. */
record ConvenienceBench(Surf surf, Stopwatch stopwatch, PrintStream out) {
    private static final int TURNS = 5;
    private static final String TERMS = Workload.PREFIXES + "DEFINEASC good AS (2, 5)\n";
    private static final String FITTED = "DEFINEASC recent AS (P50, P90) OF :date ";
    private static final String LIKES = "?f :recommends ?l . ?l :rating ?r FILTER (?r IS good)";
    private static final String DEFINITION = TERMS + "DEFINE ?f :likes ?l AS { " + LIKES + " } ";

    void run() {
        out.println("| Work | Plain, ms | With it, ms | Ratio |");
        out.println("|---|--:|--:|--:|");
        fitted("all answers", "SELECT ?a ?l { ?a :recommends ?l . ?l :date ?d FILTER (?d IS recent) }");
        fitted(
                "the artists of one age",
                "SELECT ?a ?l { ?a :age 20 ; :recommends ?l . ?l :date ?d FILTER (?d IS recent) }");
        defined("all pairs", "?f ?l", "");
        defined("in a join", "?a ?f ?l", "?a :age 20 ; :friend ?f . ");
        whyNot("Listing 4", Workload.LISTING_4.furql(), "art");
        whyNot("a join", TERMS + "SELECT ?a ?l { ?a :friend ?f . ?f :age 20 . " + LIKES + " }", "a");
    }

    private void fitted(String name, String body) {
        List<String> notes = new ArrayList<>();
        SurfQuery fitted = surf.query(TERMS + FITTED + body);
        surf.query(TERMS + FITTED + body).onNote(notes::add).select();
        String numbers = notes.get(0).substring(notes.get(0).indexOf("DEFINE"));
        compare("A fitted term, " + name, surf.query(TERMS + numbers + body), fitted);
    }

    private void defined(String name, String columns, String before) {
        compare(
                "A defined relation, " + name,
                surf.query(TERMS + "SELECT DISTINCT " + columns + " { " + before + LIKES + " }"),
                surf.query(DEFINITION + "SELECT " + columns + " { " + before + "?f :likes ?l }"));
    }

    /** Asks about the first artist who is no answer. */
    private void whyNot(String name, String text, String column) {
        SurfQuery query = surf.query(text);
        Set<Node> found =
                query.select().stream().map(answer -> answer.get(column)).collect(Collectors.toSet());
        Node missing = surf.select(Workload.PREFIXES + "SELECT ?a { ?a :recommends ?l ; :friend ?f }").stream()
                .map(answer -> requireNonNull(answer.get("a")))
                .filter(artist -> !found.contains(artist))
                .findFirst()
                .orElseThrow();
        Map<String, String> answer = Map.of(column, "<" + missing.getURI() + ">");
        if (query.whyNot(answer).parts().isEmpty()) {
            throw new IllegalStateException(name + ": why-not found no nearest match");
        }
        time("Why not, " + name, query::select, () -> query.whyNot(answer));
    }

    private void compare(String name, SurfQuery plain, SurfQuery other) {
        if (!rows(plain).equals(rows(other))) {
            throw new IllegalStateException(name + ": the answers differ");
        }
        time(name, plain::select, other::select);
    }

    private static List<String> rows(SurfQuery query) {
        return query.select().stream()
                .map(answer ->
                        answer.variables().stream().map(answer::get).toList() + " " + Math.round(1e9 * answer.degree()))
                .sorted()
                .toList();
    }

    /** The two take turns, so that a change in the machine's speed meets both alike. */
    private void time(String name, Supplier<?> plain, Supplier<?> other) {
        stopwatch.warmUp(plain);
        stopwatch.warmUp(other);
        Stopwatch turn = new Stopwatch(stopwatch.allowance().dividedBy(TURNS));
        double[][] millis = new double[2][TURNS];
        for (int round = 0; round < TURNS; round++) {
            millis[0][round] = turn.alreadyWarm(plain).millis();
            millis[1][round] = turn.alreadyWarm(other).millis();
        }
        Stream.of(millis).forEach(Arrays::sort);
        double without = millis[0][TURNS / 2];
        double with = millis[1][TURNS / 2];
        out.printf(Locale.ROOT, "| %s | %,.1f | %,.1f | %.2f |%n", name, without, with, with / without);
    }
}
