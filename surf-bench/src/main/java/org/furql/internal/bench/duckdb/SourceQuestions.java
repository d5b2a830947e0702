package org.furql.internal.bench.duckdb;

import java.util.List;
import org.furql.internal.bench.PropertyGraph;
import org.furql.internal.bench.Workload;
import org.furql.internal.bench.peers.Venue;

/** The best few for each, and sources that add up. */
public final class SourceQuestions {
    private SourceQuestions() {}

    /** On the music graph, whose albums are numbered after so many artists. */
    public static QuestionSet bestThree(PropertyGraph graph, int artists, Venue.Database database) {
        return new QuestionSet(
                graph,
                database,
                MusicQuestions.on(graph, artists, database).numbers(),
                List.of(new Question(
                        "The best three for each artist",
                        Workload.PREFIXES
                                + "SELECT ?a ?l { ?a :age ?n LATERAL { SELECT ?a ?l { ?a :recommends ?l } LIMIT 3 } }",
                        """
  SELECT source, target, degree FROM recommends JOIN artist_node ON id = source
  QUALIFY row_number() OVER (PARTITION BY source ORDER BY degree DESC) <= 3 ORDER BY degree DESC""",
                        """
  SELECT source, best.target, best.degree FROM (
    SELECT source, unnest(max_by({target: target, degree: degree}, degree, 3)) AS best
    FROM recommends GROUP BY source) JOIN artist_node ON id = source ORDER BY 3 DESC""")));
    }

    /** On a graph whose edges have the type {@code link}.  */
    public static QuestionSet noisyOr(PropertyGraph graph, Venue.Database database) {
        return new QuestionSet(
                graph,
                database,
                QuestionSet::lastDigits,
                List.of(
                        new Question(
                                "NOISY_OR of the triples into each node",
                                "SELECT ?b { ?a :link ?b } GROUP BY ?b GRADE BY NOISY_OR(DEGREE())",
                                "SELECT target, 1 - product(1 - degree) AS mu"
                                        + " FROM strongest GROUP BY target ORDER BY mu DESC"),
                        new Question(
                                "NOISY_OR of their reifiers",
                                "SELECT ?b { ?a :link ?b {| fz:degree ?d |} } GROUP BY ?b GRADE BY NOISY_OR(?d)",
                                "SELECT target, 1 - product(1 - degree) AS mu"
                                        + " FROM link GROUP BY target ORDER BY mu DESC")));
    }
}
