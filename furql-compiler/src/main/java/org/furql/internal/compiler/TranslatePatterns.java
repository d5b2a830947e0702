package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.Selection;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.LateralJoin;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/** Turns group graph patterns into plans, by SPARQL's rules (section 18.2.2). */
final class TranslatePatterns {
    private final Translation translation;
    private final TranslateExpressions expressions;

    TranslatePatterns(Translation translation) {
        this.translation = translation;
        this.expressions = TranslateExpressions.overRows(translation);
    }

    /** A group whose filters see only what it binds. */
    Plan group(Pattern.Group group) {
        Plan plan = withoutFilters(group);
        List<Condition> filters = filtersOf(group);
        return BindEqualities.of(translation.pushDownFilters().into(plan, filters), filters);
    }

    /** A group whose filters also see the row that it is tried for: EXISTS, or a statement's A. */
    Plan correlated(Pattern.Group group) {
        return translation.pushDownFilters().intoCorrelated(withoutFilters(group), filtersOf(group));
    }

    Plan.Table table(Pattern.Values values) {
        translation.size().addParts(values.variables().size());
        return new Plan.Table(
                values.variables().stream().map(translation::assigned).toList(), values.rows());
    }

    private List<Condition> filtersOf(Pattern.Group group) {
        return translation
                .objects()
                .within(
                        group,
                        () -> group.elements().stream()
                                .filter(Pattern.Filter.class::isInstance)
                                .map(filter -> expressions.condition(((Pattern.Filter) filter).condition()))
                                .toList());
    }

    private Plan withoutFilters(Pattern.Group group) {
        return translation.objects().within(group, () -> elementsOf(group));
    }

    private Plan elementsOf(Pattern.Group group) {
        List<Plan> parts = new ArrayList<>();
        Set<Var> inScope = new LinkedHashSet<>();
        translation
                .size()
                .addParts(group.elements().isEmpty() ? 1 : group.elements().size());
        for (Pattern element : group.elements()) {
            if (element instanceof Pattern.OptionalPattern optional) {
                extend(parts, left -> leftJoin(left, optional.pattern()));
            } else if (element instanceof Pattern.Minus minus) {
                extend(parts, left -> new Plan.Minus(left, group(minus.pattern())));
            } else if (element instanceof Pattern.Lateral lateral) {
                extend(
                        parts,
                        left -> new LateralJoin(
                                left,
                                translation.seeing(
                                        Variables.plus(translation.lateral(), inScope),
                                        () -> correlated(lateral.pattern()))));
            } else if (element instanceof Pattern.Bind bind) {
                extend(parts, input -> bind(input, bind, inScope));
            } else if (!(element instanceof Pattern.Filter)) {
                parts.add(joinable(element));
            }
            inScope.addAll(InScope.of(element));
        }
        return joined(parts);
    }

    private Plan joined(List<Plan> parts) {
        return translation.size().joined(parts);
    }

    /** Replaces the parts so far by a step over all of them. */
    private void extend(List<Plan> parts, UnaryOperator<Plan> step) {
        Plan extended = step.apply(joined(parts));
        parts.clear();
        parts.add(extended);
    }

    private Plan leftJoin(Plan left, Pattern.Group optional) {
        Plan right = withoutFilters(optional);
        List<Condition> filters = filtersOf(optional);
        if (Dependencies.of(filters).readsDegree()) {
            return new Plan.LeftJoin(left, right, filters);
        }
        PushDownFilters.Result pushed = translation.pushDownFilters().asFarAsPossible(right, filters, true);
        return new Plan.LeftJoin(left, pushed.plan(), pushed.left());
    }

    private Plan bind(Plan input, Pattern.Bind bind, Set<Var> inScope) {
        Var variable = translation.assigned(bind.variable());
        if (inScope.contains(variable) || translation.lateral().contains(variable)) {
            throw translation.error(
                    bind.variable().span(),
                    variable + " is already bound " + (inScope.contains(variable) ? "in this group" : "before LATERAL"),
                    "BIND needs a new variable. To compare, write a FILTER.");
        }
        return new Plan.Bind(input, List.of(new Assignment(variable, expressions.value(bind.expression()))));
    }

    private Plan joinable(Pattern element) {
        TranslateTripleTerms terms = new TranslateTripleTerms(translation);
        if (element instanceof Pattern.TriplePattern pattern) {
            return terms.asserted(pattern);
        } else if (element instanceof Pattern.Reified reified) {
            return terms.reified(reified);
        } else if (element instanceof Pattern.PathPattern path) {
            return terms.around(new UnfoldPaths(translation)
                    .unfold(terms.node(path.subject()), path.path(), terms.node(path.object()), path.span()));
        } else if (element instanceof Pattern.NamedPath named) {
            return terms.around(namedPath(named, terms));
        } else if (element instanceof Pattern.Group group) {
            return group(group);
        } else if (element instanceof Pattern.Union union) {
            return new Plan.Union(union.branches().stream().map(this::group).toList());
        } else if (element instanceof Pattern.InGraph graph) {
            return new Plan.InGraph(translation.node(graph.name()), group(graph.pattern()));
        } else if (element instanceof Pattern.Values values) {
            return table(values);
        } else if (element instanceof Pattern.Service service) {
            return service(service);
        }
        return new TranslateSelection(translation, (Selection) element).asSubquery();
    }

    private Plan namedPath(Pattern.NamedPath named, TranslateTripleTerms terms) {
        Pattern.PathPattern path = named.pattern();
        Var name = translation.assigned(named.name());
        if (InScope.of(path).contains(name)) {
            throw translation.error(
                    named.name().span(), name + " is an end of the path", "The path needs a variable of its own.");
        }
        TranslatePaths paths = new TranslatePaths(translation);
        PathRules rules = PathRules.ofFurql(
                named.top().isPresent() ? PathChoice.top(named.top().getAsInt()) : PathChoice.BEST);
        Plan.Path search = new Plan.Path(
                terms.node(path.subject()),
                paths.form(path.path()),
                terms.node(path.object()),
                Optional.of(name),
                rules,
                path.span());
        return paths.completed(search, named.cheapest());
    }

    /** The remote engine speaks SPARQL, so ARQ reads the clause, and refuses whatever is FURQL's alone. */
    private Plan service(Pattern.Service service) {
        Prologue prologue = translation.prologue();
        translation.services().add(service.span());
        Query query = new Query();
        query.getPrefixMapping().setNsPrefixes(prologue.prefixes());
        try {
            String text = "SELECT * { " + prologue.source().at(service.span()) + " }";
            QueryFactory.parse(query, text, prologue.base(), Syntax.syntaxSPARQL_11);
        } catch (QueryException notSparql) {
            throw translation.error(
                    service.span(),
                    "a SERVICE clause must be plain SPARQL 1.1",
                    "Bind the values inside it, and apply terms to them outside. Predicates need their prefix.");
        }
        BindingBuilder parameters = Binding.builder();
        translation.parameters().forEach(parameters::add);
        OpService call = (OpService) Algebra.compile(query.getQueryPattern());
        List<Var> variables = InScope.of(service).stream()
                .filter(variable -> translation.node(variable).isVariable())
                .toList();
        Op body = Substitute.substitute(call.getSubOp(), parameters.build());
        return new Plan.Service(new OpService(translation.node(service.endpoint()), body, call.getSilent()), variables);
    }
}
