package org.furql.internal.evaluate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Value;
import org.furql.internal.row.Scope;
import org.furql.internal.score.Degrees;
import org.furql.internal.why.Captions;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/** The conditions that the current row has passed, with the degree of each of their parts, which it judges again. */
final class ExplainConditions {
    private final Conditions conditions;
    private final Captions captions;
    private final Moment moment;
    private final double rowDegree;
    private final double[] truths;
    private final List<Part.Source> statements;

    /** A blend judges its operands both ways, which without these would double the work at each level. */
    private final IdentityHashMap<Condition, Part> positives = new IdentityHashMap<>();

    private final IdentityHashMap<Condition, Part> negatives = new IdentityHashMap<>();

    ExplainConditions(Run run, Conditions conditions, Scope scope, double rowDegree) {
        this.conditions = conditions;
        this.captions = run.trace().captions();
        this.moment = Moment.of(scope);
        this.rowDegree = rowDegree;
        this.truths = conditions.truths().toDoubleArray();
        this.statements = List.copyOf(conditions.statements());
    }

    /** What MINUS has taken from a row. */
    static Part.Source excluded(Evidence match, double degree) {
        return () -> List.of(Part.of(
                Part.Kind.NOT,
                "minus",
                Degrees.not(degree),
                List.of(Part.of(Part.Kind.ALL, "the best match", degree, match.parts()))));
    }

    Part.Source of(List<Condition> filters) {
        return () -> filters.stream()
                .flatMap(ExplainConditions::flattened)
                .filter(filter -> !isOwn(filter))
                .map(filter -> part(filter, true))
                .toList();
    }

    private static Stream<Condition> flattened(Condition condition) {
        return condition instanceof Condition.And and
                ? and.operands().stream().flatMap(ExplainConditions::flattened)
                : Stream.of(condition);
    }

    /** Whether it is a crisp test that the compiler has added, and that the row has passed in full. */
    private static boolean isOwn(Condition condition) {
        if (condition instanceof Condition.Or or) {
            return or.operands().stream().allMatch(Condition.Crisp.class::isInstance)
                    && or.operands().stream().anyMatch(ExplainConditions::isOwn);
        }
        return condition instanceof Condition.IsNode
                || (condition instanceof Condition.Crisp crisp
                        && crisp.value().isPortable()
                        && !crisp.value().expr().getVarsMentioned().stream()
                                .allMatch((Var variable) -> Var.isNamedVar(variable)));
    }

    /** An error counts as the degree that does the row least good, which under a negation is 1. */
    private Part part(Condition condition, boolean positive) {
        if (condition instanceof Condition.And and) {
            List<Part> parts = parts(and.operands(), positive);
            return Part.of(
                    Part.Kind.ALL,
                    "all of",
                    parts.stream()
                            .mapToDouble(Part::degree)
                            .reduce(1, moment.scope().frame().logic()::and),
                    parts);
        } else if (condition instanceof Condition.Or or) {
            List<Part> parts = parts(or.operands(), positive);
            return Part.of(
                    Part.Kind.ANY,
                    "any of",
                    parts.stream()
                            .mapToDouble(Part::degree)
                            .reduce(0, moment.scope().frame().logic()::or),
                    parts);
        } else if (condition instanceof Condition.Not not) {
            Part operand = part(not.operand(), !positive);
            return Part.of(Part.Kind.NOT, "not", Degrees.not(operand.degree()), List.of(operand));
        } else if (condition instanceof Condition.Blended blended) {
            List<Part> parts = parts(blended.operands(), positive);
            double[] against = parts(blended.operands(), !positive).stream()
                    .mapToDouble(Part::degree)
                    .toArray();
            return Part.of(
                    Part.Kind.BLEND,
                    captions.blend(blended),
                    blended.blend()
                            .extreme(parts.stream().mapToDouble(Part::degree).toArray(), against),
                    parts);
        } else if (condition instanceof Condition.Truth truth) {
            return statements.get(truth.statement()).parts().get(0);
        } else if (condition instanceof Condition.Exists exists) {
            BestMatch best = conditions.bestMatch(exists.pattern(), restore());
            double degree = best.degree();
            return degree == 0
                    ? Part.condition("no match", 0)
                    : Part.of(
                            Part.Kind.ALL,
                            "the best match",
                            degree,
                            best.evidence().parts());
        }
        return leaf(condition, positive);
    }

    private List<Part> parts(List<Condition> operands, boolean positive) {
        IdentityHashMap<Condition, Part> known = positive ? positives : negatives;
        List<Part> parts = new ArrayList<>();
        for (Condition operand : operands) {
            Part part = known.get(operand);
            if (part == null) {
                part = part(operand, positive);
                known.put(operand, part);
            }
            parts.add(part);
        }
        return parts;
    }

    /** The evaluation may have skipped it, so it may fail only now. */
    private Part leaf(Condition condition, boolean positive) {
        Scope scope = restore();
        String text = captions.condition(condition);
        Grade grade = conditions.grade(condition, scope);
        try {
            grade.judge(rowDegree);
            if (condition instanceof Condition.Is is) {
                text = judged(is.value(), is.name(), scope);
            } else if (condition instanceof Condition.Belongs belongs) {
                text = judged(belongs.value(), belongs.name(), scope);
            }
        } catch (CypherError skipped) {
            grade.set(Double.NaN);
        }
        return Part.condition(
                grade.low == grade.high ? text : text + ", which is unknown", positive ? grade.low : grade.high);
    }

    private String judged(Value value, String term, Scope scope) {
        NodeValue found = conditions.values().prepare(value, scope).compute(rowDegree);
        return captions.is(value, term, found == null ? null : found.asNode());
    }

    private Scope restore() {
        conditions.truths().clear();
        conditions.truths().addElements(0, truths);
        return moment.restore();
    }
}
