package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.ExprVar;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.syntax.Definition;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.ValueTerm;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.DefinedRelation;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.jspecify.annotations.Nullable;

/** A query's defined relations, after those of its files of terms. Each is compiled once, when it is first used. */
final class Definitions {
    private final Translation query;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Prologue> texts = new ArrayList<>();

    private static final class Entry {
        final Definition written;
        final Prologue prologue;
        boolean begun;

        @Nullable
        DefinedRelation compiled;
        /** What each further use adds to the size of the query. */
        int parts;

        Entry(Definition written, Prologue prologue) {
            this.written = written;
            this.prologue = prologue;
        }
    }

    Definitions(Translation query, Prologue prologue) {
        this.query = query;
        for (Optional<Prologue> text = Optional.of(prologue);
                text.isPresent();
                text = text.get().inherited()) {
            texts.add(0, text.get());
        }
        texts.forEach(text -> text.definitions().forEach(definition -> entries.add(new Entry(definition, text))));
    }

    /** Checks those of the query's own text. */
    void compileAll(Prologue own) {
        entries.stream().filter(entry -> entry.prologue.equals(own)).forEach(this::compiled);
    }

    Stream<Node> predicates() {
        return entries.stream().map(entry -> entry.written.predicate());
    }

    /** What the predicate stands for in the query, or in the body of one of the definitions. */
    Optional<DefinedRelation> find(Node predicate, Optional<Definition> within) {
        return within.filter(own -> own.predicate().equals(predicate)).isPresent()
                ? Optional.empty()
                : last(
                        predicate,
                        entries.stream()
                                .takeWhile(entry ->
                                        within.filter(entry.written::equals).isEmpty()));
    }

    /** The same after a term's OF, which sees the definitions before it too. */
    TermFitter.Values valuesOf(ValueTerm.Fitted term) {
        Prologue own = texts.stream()
                .filter(text -> text.valueTerms().contains(term))
                .findFirst()
                .orElseThrow();
        return new TermFitter.Values(
                term.predicate(),
                last(
                        term.predicate(),
                        entries.stream()
                                .filter(entry -> entry.prologue.equals(own)
                                        ? entry.written.span().start()
                                                < term.name().span().start()
                                        : texts.indexOf(entry.prologue) < texts.indexOf(own))));
    }

    private Optional<DefinedRelation> last(Node predicate, Stream<Entry> visible) {
        return visible.filter(entry -> entry.written.predicate().equals(predicate))
                .reduce((earlier, later) -> later)
                .map(entry -> {
                    query.size().addParts(entry.parts);
                    return compiled(entry);
                });
    }

    private DefinedRelation compiled(Entry entry) {
        if (entry.compiled == null) {
            if (entry.begun) {
                throw query.error(
                        entry.written.span(),
                        "this relation uses a term that is fitted to it",
                        "Fit the term to a stored predicate.");
            }
            entry.begun = true;
            int before = query.size().parts();
            entry.compiled = compile(entry.written, query.forBodyOf(entry.written, entry.prologue));
            entry.parts = query.size().parts() - before;
        }
        return entry.compiled;
    }

    private static DefinedRelation compile(Definition definition, Translation own) {
        Plan body = new TranslatePatterns(own).group(definition.body());
        List<Condition> bound = new ArrayList<>();
        for (Expression.Variable end : List.of(definition.subject(), definition.object())) {
            if (!body.outputs().contains(own.assigned(end))) {
                throw own.error(
                        end.span(),
                        "the body of this definition does not bind " + end.variable(),
                        Spelling.didYouMean(
                                        end.variable().toString(),
                                        InScope.of(definition.body()).stream()
                                                .map(Var::toString)
                                                .toList())
                                + "Its patterns must give both ends.");
            } else if (!body.certainOutputs().contains(end.variable())) {
                bound.add(new Condition.Crisp(Value.of(new E_Bound(new ExprVar(end.variable())))));
            }
        }
        own.warnOfUnbound();
        return new DefinedRelation(
                definition.predicate(),
                definition.subject().variable(),
                definition.object().variable(),
                own.size().checked(bound.isEmpty() ? body : new Plan.Filter(body, bound)));
    }
}
