package org.furql.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.apache.jena.fuseki.main.FusekiServer;
import org.furql.Interpretation;
import org.furql.Route;
import org.furql.Surf;

class RemoteAgreementTest {
    @Property(tries = 4, seed = "2019", shrinking = ShrinkingMode.OFF)
    void endpointAgreesWithTheReferenceOrRefusesABlankNode(@ForAll long seed) {
        Draft data = new RandomData(new Dice(seed), Storage.TDB2).dataset();
        try (Bench bench = new Bench(data.text(), Storage.TDB2)) {
            FusekiServer server = FusekiServer.create()
                    .loopback(true)
                    .port(0)
                    .add("/ds", bench.dataset(), false)
                    .start();
            try {
                bench.askThrough(Surf.remote("http://127.0.0.1:" + server.getHttpPort() + "/ds"));
                IntStream.rangeClosed(1, 25)
                        .forEach(i -> compare(
                                bench,
                                data,
                                withoutDecimalsInTriples(new RandomQuery(
                                                i > 15 ? new Dice(seed + i).withLaterConstructs() : new Dice(seed + i))
                                        .draft()
                                        .text())));
            } finally {
                server.stop();
            }
        }
        Statistics.coverage(coverage -> coverage.check("rows").percentage(share -> share > 40));
    }

    private static void compare(Bench bench, Draft data, String query) {
        bench.expected(query, Interpretation.ZADEH).ifPresent(expected -> {
            Optional<Bench.Fault> fault = bench.compare(query, Interpretation.ZADEH, Route.AUTO, expected);
            assertThat(fault.filter(found -> !found.kind().contains("recognise a blank node")))
                    .as("%s%n%s%n%s", fault, query, data.text())
                    .isEmpty();
            Statistics.collect(fault.isPresent() ? "refused" : expected.rows().isEmpty() ? "no rows" : "rows");
        });
    }

    /** TDB2 finds a decimal only as it was written, and at an endpoint that is the store's affair. */
    private static String withoutDecimalsInTriples(String query) {
        return query.replaceAll("(:[vw] )0\\.50?\\b", "$1 7");
    }
}
