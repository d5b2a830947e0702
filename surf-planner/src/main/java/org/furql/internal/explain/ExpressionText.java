package org.furql.internal.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.util.ExprUtils;
import org.apache.jena.sparql.util.FmtUtils;
import org.furql.internal.formula.Formula;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;

/** The parts of a plan that fit on one line. A pattern under EXISTS is set aside, to be printed below that line. */
public final class ExpressionText {
    private final SourceText source;
    private final SerializationContext names;
    private final List<Plan> patterns = new ArrayList<>();

    public ExpressionText(Prologue prologue) {
        source = prologue.source();
        names = new SerializationContext(PrefixMapping.Factory.create().setNsPrefixes(prologue.prefixes()));
    }

    /** The patterns set aside since the last call. */
    public List<Plan> takePatterns() {
        List<Plan> taken = List.copyOf(patterns);
        patterns.clear();
        return taken;
    }

    public String node(Node node) {
        return node.isVariable() ? node.toString() : FmtUtils.stringForNode(node, names);
    }

    String variables(List<Var> variables) {
        return joined(variables, Var::toString, " ");
    }

    String edge(Edge edge) {
        Triple triple = edge.triple();
        return node(triple.getSubject()) + " " + node(triple.getPredicate()) + " " + node(triple.getObject())
                + joined(edge.reifiers(), reifier -> " ~ " + reifier, "") + role(edge.role());
    }

    private String role(Role role) {
        return role instanceof Role.Relationship relationship
                ? " ~ " + relationship.twin()
                        + relationship.test().map(test -> " | " + written(test)).orElse("")
                : "";
    }

    private String written(PathForm.Conditioned part) {
        return source.onOneLine(part.span());
    }

    String path(Plan.Path path) {
        String name = path.name().map(variable -> " as " + variable).orElse("");
        return node(path.subject()) + " " + form(path.form()) + " " + node(path.object()) + name
                + choice(path.rules().choice()) + (path.rules().trails() ? ", no relationship twice" : "")
                + path.rules().pricing().map(pricing -> ", " + pricing).orElse("");
    }

    private static String choice(PathChoice choice) {
        return switch (choice.kind()) {
            case BEST -> "";
            case TOP -> ", top " + choice.count();
            case ALL -> ", all";
            case ONE_SHORTEST -> ", a shortest";
            case ALL_SHORTEST -> ", all shortest";
        };
    }

    public String form(PathForm form) {
        if (form instanceof PathForm.Sequence sequence) {
            return "(" + joined(sequence.steps(), this::form, "/") + ")";
        } else if (form instanceof PathForm.Alternative alternative) {
            return "(" + joined(alternative.choices(), this::form, "|") + ")";
        } else if (form instanceof PathForm.Repeat repeat) {
            boolean unbounded = repeat.max() == PathExpression.Repeat.UNBOUNDED;
            return form(repeat.body()) + "{" + repeat.min() + "," + (unbounded ? "" : repeat.max()) + "}";
        } else if (form instanceof PathForm.Conditioned part) {
            return "(" + form(part.body()) + " | " + written(part) + ")";
        }
        PathForm.Hop hop = (PathForm.Hop) form;
        String others = hop.excluded().isEmpty() ? "_" : "!(" + joined(hop.excluded(), this::node, "|") + ")";
        return (hop.backward() ? "^" : "")
                + hop.predicate().map(this::node).orElse(others)
                + hop.wish().map(wish -> source.at(wish.span())).orElse("");
    }

    String aggregate(Aggregation aggregation) {
        if (aggregation instanceof Aggregation.Count count) {
            return "COUNT(" + (count.distinct().isPresent() ? "DISTINCT " : "")
                    + count.required().map(Var::toString).orElse("*") + ")";
        }
        Aggregation.Computed computed = (Aggregation.Computed) aggregation;
        return withHoles(computed.aggregator().asSparqlExpr(names), computed.argument());
    }

    public String value(Value value) {
        if (value.expr() instanceof Formula formula) {
            value.holes().values().forEach(this::hole);
            return formula.text();
        } else if (value.expr().isVariable() && !value.holes().isEmpty()) {
            return hole(value.holes().values().iterator().next());
        }
        return withHoles(ExprUtils.fmtSPARQL(new ExprList(value.expr()), names), value);
    }

    public String condition(Condition condition) {
        return condition.accept(new ConditionText());
    }

    private final class ConditionText implements Condition.Visitor<String> {
        @Override
        public String visit(Condition.Crisp crisp) {
            return value(crisp.value());
        }

        @Override
        public String visit(Condition.Is is) {
            return value(is.value()) + " IS " + is.name();
        }

        @Override
        public String visit(Condition.Belongs belongs) {
            return value(belongs.value()) + " IS " + belongs.name();
        }

        @Override
        public String visit(Condition.Blended blended) {
            return blended.name() + operands(blended, ", ");
        }

        @Override
        public String visit(Condition.Chosen chosen) {
            return value(chosen.degree());
        }

        @Override
        public String visit(Condition.And and) {
            return operands(and, " && ");
        }

        @Override
        public String visit(Condition.Or or) {
            return operands(or, " || ");
        }

        @Override
        public String visit(Condition.Not not) {
            return "!" + operands(not, "");
        }

        @Override
        public String visit(Condition.Exists exists) {
            return exists(exists.pattern());
        }

        @Override
        public String visit(Condition.IsNode test) {
            return test.variable() + " is a node";
        }

        @Override
        public String visit(Condition.Truth truth) {
            return "statement " + (truth.statement() + 1);
        }

        @Override
        public String visit(Condition.Waived waived) {
            return "waived " + operands(waived, "");
        }

        private String operands(Condition connective, String separator) {
            return "(" + joined(connective.operands(), operand -> operand.accept(this), separator) + ")";
        }
    }

    private String exists(Plan pattern) {
        patterns.add(pattern);
        return "EXISTS";
    }

    private String withHoles(String expression, Value value) {
        String filled = joined(value.holes().entrySet(), hole -> hole.getKey() + " = " + hole(hole.getValue()), ", ");
        return filled.isEmpty() ? expression : expression + " where " + filled;
    }

    private String hole(Value.Hole hole) {
        if (hole instanceof Value.DegreeOf degree) {
            return "(" + condition(degree.condition()) + ")";
        } else if (hole instanceof Value.Property property) {
            return property.holder().getVarName() + "." + node(property.key()).replaceFirst("^:", "");
        } else if (hole instanceof Value.Scalar) {
            return "a subquery";
        }
        return hole instanceof Value.HasMatch match ? exists(match.pattern()) : "DEGREE()";
    }

    private static <T> String joined(Collection<T> items, Function<T, String> text, String separator) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }
}
