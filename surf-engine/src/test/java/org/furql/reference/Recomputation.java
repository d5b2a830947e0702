package org.furql.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.Answer;
import org.furql.Reason;
import org.furql.SurfQuery;
import org.furql.internal.parser.FudgeParser;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.Blending;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Prologue;

/** Works each answer's degree out again from the leaves of its reasons, by the reference's formulas. */
public final class Recomputation {
    private final List<Declaration> declarations;
    private final Norm norm;

    private Recomputation(String query, Map<String, String> prefixes) {
        SourceText source = new SourceText("query", query);
        Prologue prologue = FudgeParser.parse(source, prefixes, "urn:base:")
                .map(FudgeTree::prologue)
                .orElseGet(
                        () -> FurqlParser.parse(source, prefixes, "urn:base:").prologue());
        declarations = prologue.declarations();
        norm = Norm.of(prologue);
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
            case ALL, PATH, MEMBER -> DoubleStream.of(parts).reduce(1, norm::and);
            case ANY -> DoubleStream.of(parts).reduce(0, norm::or);
            case NOT -> 1 - parts[0];
            case TRIPLE, CONDITION, GRADE -> reason.degree();
            case VALUE -> 1;
            case DEFINED -> {
                assertThat(DoubleStream.of(parts).reduce(1, norm::and)).isCloseTo(reason.tripleDegree(), within(1e-7));
                yield reason.degree();
            }
            case STATEMENT -> truth(reason);
            case BLEND -> blend(reason, parts);
        };
        assertThat(degree).as("%s, of %s", reason, reason.parts()).isCloseTo(reason.degree(), within(1e-7));
        return degree;
    }

    /** Its text has the weights, or the quantifier. Over an error a quantifier's degree rests on both ends of that. */
    private double blend(Reason reason, double[] parts) {
        String[] words = reason.text().split(",? ");
        if (words.length > 1 && words[1].equals("OF")) {
            return hasError(reason)
                    ? reason.degree()
                    : Formulas.truth(
                            words[words.length - 1],
                            declared(words[0]),
                            DoubleStream.of(parts)
                                    .mapToObj(a -> new Formulas.Member(1, a))
                                    .toList(),
                            norm);
        }
        Blending kind = Blending.valueOf(words[0]);
        return Formulas.blend(
                kind,
                IntStream.range(0, parts.length)
                        .boxed()
                        .flatMap(i -> kind == Blending.MEAN
                                ? Stream.of(parts[i])
                                : Stream.of(Double.valueOf(words[words.length - parts.length + i]), parts[i]))
                        .toList());
    }

    private static boolean hasError(Reason reason) {
        return reason.text().endsWith("unknown") || reason.parts().stream().anyMatch(Recomputation::hasError);
    }

    private Declaration declared(String name) {
        return declarations.stream()
                .filter(declared -> declared.name().text().equals(name))
                .findFirst()
                .orElseGet(() -> Formulas.builtIn(name));
    }

    private double truth(Reason statement) {
        String text = statement.text();
        Declaration quantifier = declared(text.substring(0, text.indexOf('(')));
        List<Formulas.Member> members = statement.parts().stream()
                .map(x -> new Formulas.Member(
                        x.parts().get(0).degree(), x.parts().get(1).degree()))
                .toList();
        return members.isEmpty()
                ? statement.degree()
                : Formulas.truth(text.replaceFirst(".* USING (\\w+):.*", "$1"), quantifier, members, norm);
    }
}
