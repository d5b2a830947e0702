package org.furql.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.furql.internal.why.Captions;
import org.furql.internal.why.Part;

/** Tells why a query lacks an answer, by running parts of it for just that answer. */
final class WhyNot {
    /** After so many trials it waives everything at once. */
    private static final int MOST_TRIALS = 300;

    private final Plan.Select query;
    private final Map<Integer, Node> answer;
    private final Logic logic;
    private final Trials trials;
    private final Restriction restriction = new Restriction();

    /** Runs plans on the query's data. */
    interface Trials {
        /** With the reasons of the first row, if they are asked for. */
        Answers rows(Plan.Select plan, boolean explained);

        /** The query's own answers under other modifiers. */
        Answers under(Modifiers modifiers);
    }

    /** The answer has its terms by the position of their columns. */
    WhyNot(Plan.Select query, Map<Integer, Node> answer, Logic logic, Trials trials) {
        this.query = query;
        this.answer = answer;
        this.logic = logic;
        this.trials = trials;
    }

    Part verdict(AbsentTerms absent) {
        Plan plan = query.input();
        for (Map.Entry<Integer, Node> cell : answer.entrySet()) {
            plan = restriction.of(plan, query.columns().get(cell.getKey()), cell.getValue());
        }
        Answers best = trials.rows(first(restriction.tested(plan), true), true);
        if (best.size() > 0) {
            return place(best);
        }
        Plan whole = plan;
        return answer.values().stream()
                .flatMap(term -> absent.absence(term, query).stream())
                .findFirst()
                .map(sentence -> Part.condition(sentence, 0))
                .orElseGet(() -> emptyInput(whole)
                        .map(input -> nearest(input, UnaryOperator.identity()))
                        .orElseGet(() -> nearest(whole, restriction::tested)));
    }

    private Plan.Select first(Plan plan, boolean best) {
        return new Plan.Select(plan, query.columns(), new Modifiers(false, 0, best, List.of(), 0, 1));
    }

    /** Without ORDER BY, no answer below its degree can come before it. */
    private Part place(Answers best) {
        Modifiers own = query.modifiers();
        double degree = best.degree(0);
        boolean cut = degree < Degrees.floorOf(own.cut());
        Answers all = trials.under(new Modifiers(
                own.distinct(),
                cut || own.order().isEmpty() ? degree : own.cut(),
                true,
                own.order(),
                0,
                Long.MAX_VALUE));
        int position = IntStream.range(0, all.size())
                .filter(row -> answer.keySet().stream()
                        .allMatch(column -> Objects.equals(all.held(row, column), best.held(0, column))))
                .findFirst()
                .orElse(-1);
        String fate = cut
                ? "CUT " + Captions.number(own.cut()) + " hides it"
                : position >= own.end()
                        ? "LIMIT " + own.limit() + " hides it"
                        : position < own.offset()
                                ? "the offset of " + own.offset() + " skips it"
                                : "it is among the answers";
        String text = position < 0
                ? "it is an answer in some runs, and not in others"
                : fate + ": it has degree " + Captions.number(all.degree(position)) + " and rank " + (position + 1);
        return Part.of(Part.Kind.ALL, text, degree, best.reason(0).orElseThrow().parts());
    }

    /** The innermost input of a grouping that has no rows for the answer. What comes after it has nothing to judge. */
    private Optional<Plan> emptyInput(Plan plan) {
        if (plan instanceof Plan.Grouping grouping
                && !grouping.keys().isEmpty()
                && trials.rows(first(grouping.input(), false), false).size() == 0) {
            return emptyInput(grouping.input()).or(() -> Optional.of(grouping.input()));
        }
        return plan instanceof Plan.Union || plan instanceof Plan.InGraph
                ? Optional.empty()
                : plan.children().stream()
                        .limit(plan instanceof Plan.Join ? Long.MAX_VALUE : 1)
                        .flatMap(child -> emptyInput(child).stream())
                        .findFirst();
    }

    /** Waives one part, then two, and so on, until there is a row. */
    private Part nearest(Plan plan, UnaryOperator<Plan> tested) {
        List<Object> parts = Relaxation.partsOf(plan, restriction);
        List<List<Object>> choices = new ArrayList<>();
        for (int count = 1; count < parts.size(); count++) {
            addChoices(parts, count, List.of(), choices);
        }
        choices.add(parts);
        return choices.stream()
                .map(waived -> {
                    Plan relaxed = tested.apply(new Relaxation(waived, restriction, logic).of(plan));
                    return trials.rows(first(relaxed, waived.stream().allMatch(Condition.class::isInstance)), true)
                            .reason(0);
                })
                .flatMap(Optional::stream)
                .findFirst()
                .map(row -> failure(row.parts()))
                .orElse(Part.condition("no match gives these values, even with its patterns and conditions waived", 0));
    }

    private static Part failure(List<Part> parts) {
        List<Part> zeros =
                parts.stream().filter(part -> part.degree() < Degrees.TOLERANCE).toList();
        String text = zeros.isEmpty()
                ? "the parts of its nearest match come to 0 together"
                : zeros.stream().allMatch(part -> part.kind() == Part.Kind.STATEMENT)
                        ? "a statement gives it 0"
                        : "its nearest match has " + Wording.count(zeros.size(), "part") + " at 0";
        return Part.of(Part.Kind.ALL, text, 0, parts);
    }

    /** Adds each way to choose so many more, those with the earlier parts first. */
    private static void addChoices(List<Object> parts, int count, List<Object> chosen, List<List<Object>> choices) {
        if (count == 0) {
            choices.add(chosen);
        }
        for (int last = count - 1; count > 0 && last < parts.size() && choices.size() < MOST_TRIALS; last++) {
            addChoices(
                    parts.subList(0, last),
                    count - 1,
                    Stream.concat(chosen.stream(), Stream.of(parts.get(last))).toList(),
                    choices);
        }
    }
}
