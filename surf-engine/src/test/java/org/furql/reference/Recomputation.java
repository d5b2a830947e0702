package org.furql.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.furql.Answer;
import org.furql.Reason;
import org.furql.SurfQuery;
import org.furql.internal.parser.FudgeParser;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.Declaration;

/** Works each answer's degree out again from the leaves of its reasons, by the reference's formulas. */
public final class Recomputation {
    private final List<Declaration> declarations;

    private Recomputation(String query, Map<String, String> prefixes) {
        SourceText source = new SourceText("query", query);
        declarations = FudgeParser.parse(source, prefixes, "urn:base:")
                .map(FudgeTree::prologue)
                .orElseGet(
                        () -> FurqlParser.parse(source, prefixes, "urn:base:").prologue())
                .declarations();
    }

    /** Also checks that asking why changes neither the answers nor their order. */
    public static void check(SurfQuery query, String text, Map<String, String> prefixes) {
        List<Answer> plain = query.why(0, 0).select();
        List<Answer> explained = query.why(0, Integer.MAX_VALUE).select();
        assertThat(explained).isEqualTo(plain);
        Recomputation recomputation = new Recomputation(text, prefixes);
        explained.forEach(answer ->
                assertThat(recomputation.degree(answer.why().orElseThrow())).isCloseTo(answer.degree(), within(1e-7)));
    }

    private double degree(Reason reason) {
        double[] parts = reason.parts().stream().mapToDouble(this::degree).toArray();
        double degree = switch (reason.kind()) {
            case ALL, PATH, MEMBER -> DoubleStream.of(parts).min().orElse(1);
            case ANY -> DoubleStream.of(parts).max().orElseThrow();
            case NOT -> 1 - parts[0];
            case TRIPLE, CONDITION -> reason.degree();
            case STATEMENT -> truth(reason);
        };
        assertThat(degree).as("%s, of %s", reason, reason.parts()).isCloseTo(reason.degree(), within(1e-7));
        return degree;
    }

    private double truth(Reason statement) {
        String text = statement.text();
        Declaration quantifier = declarations.stream()
                .filter(declared -> text.startsWith(declared.name().text() + "("))
                .findFirst()
                .orElseThrow();
        List<Formulas.Member> members = statement.parts().stream()
                .map(x -> new Formulas.Member(
                        x.parts().get(0).degree(), x.parts().get(1).degree()))
                .toList();
        return members.isEmpty()
                ? statement.degree()
                : Formulas.truth(text.substring(text.lastIndexOf(' ') + 1), quantifier, members);
    }
}
