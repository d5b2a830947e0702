package org.furql.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.cypher.syntax.Query;
import org.furql.internal.parser.cypher.syntax.Step;
import org.furql.internal.value.Values;

/**
 * Runs a script as it is parsed. Each clause takes all rows of the one before, as Cypher defines it. A clause that only
 * reads waits for one that writes, so the queries that many scripts end with are never run.
 */
final class Interpreter implements Consumer<Step> {
    private static final String SCHEMA_PROCEDURE =
            "(?i)db\\.(await|resample|index\\.fulltext\\.(create|drop|await)|index\\.vector\\.create"
                    + "|create(\\w*Index|\\w*Constraint|NodeKey)|schema|labels"
                    + "|relationshipTypes|propertyKeys|indexes|constraints).*|apoc\\.(schema|meta)\\..*";

    private final Script script;
    private final Expressions expressions;
    private final GraphEditor editor;
    private final List<Clause> waiting = new ArrayList<>();
    private List<Row> table = List.of(new Row());

    Interpreter(Script script, ScriptGraph graph) {
        this.script = script;
        this.expressions = new Expressions(graph);
        this.editor = new GraphEditor(script, graph, expressions);
    }

    @Override
    public void accept(Step step) {
        if (step instanceof Step.Parameter parameter) {
            expressions.define(parameter);
        } else if (step instanceof Clause clause) {
            requireStatementGoesOn(clause);
            waiting.add(clause);
            if (writes(clause)) {
                table = run(waiting, table);
                waiting.clear();
            }
        } else {
            waiting.clear();
            table = List.of(new Row());
        }
    }

    private void requireStatementGoesOn(Clause next) {
        if (!waiting.isEmpty() && waiting.get(waiting.size() - 1) instanceof Clause.Return) {
            throw new CypherError(next.span(), "nothing can follow RETURN", "End the statement before this with ';'.");
        }
    }

    private static boolean writes(Clause clause) {
        if (clause instanceof Clause.Procedure procedure) {
            return !procedure.name().text().matches(SCHEMA_PROCEDURE);
        }
        if (clause instanceof Clause.Subquery call) {
            return Stream.concat(
                            Stream.of(call.query().clauses()),
                            call.query().unions().stream().map(Query.Union::clauses))
                    .flatMap(List::stream)
                    .anyMatch(Interpreter::writes);
        }
        return !(clause instanceof Clause.Match
                || clause instanceof Clause.Unwind
                || clause instanceof Clause.With
                || clause instanceof Clause.Return);
    }

    private List<Row> run(List<Clause> clauses, List<Row> first) {
        List<Row> rows = first;
        for (Clause clause : clauses) {
            rows = run(clause, rows);
        }
        return rows;
    }

    private List<Row> run(Clause clause, List<Row> rows) {
        if (clause instanceof Clause.Match match) {
            return branch(rows, clause, row -> match(match, row));
        } else if (clause instanceof Clause.Merge merge) {
            return branch(rows, clause, row -> merge(merge, row));
        } else if (clause instanceof Clause.Unwind unwind) {
            return branch(rows, clause, row -> unwind(unwind.list(), unwind.variable(), row));
        } else if (clause instanceof Clause.With with) {
            return new Projector(expressions).project(with, rows);
        } else if (clause instanceof Clause.Create create) {
            rows.forEach(row -> create.paths().forEach(path -> editor.create(path, row, false)));
        } else if (clause instanceof Clause.Update update) {
            rows.forEach(row -> editor.change(update.changes(), row));
        } else if (clause instanceof Clause.Delete delete) {
            editor.delete(delete, rows);
        } else if (clause instanceof Clause.Foreach loop) {
            rows.forEach(
                    row -> unwind(loop.list(), loop.variable(), row).forEach(each -> run(loop.body(), List.of(each))));
        } else if (clause instanceof Clause.Procedure procedure) {
            if (writes(clause) || !procedure.yields().isEmpty()) {
                throw Refusal.of(
                        "the procedure " + procedure.name().text(),
                        procedure.name().span());
            }
        } else {
            throw Refusal.of(
                    clause instanceof Clause.Return ? "RETURN inside FOREACH" : "CALL with a subquery", clause.span());
        }
        return rows;
    }

    private static List<Row> branch(List<Row> rows, Clause clause, Function<Row, List<Row>> branches) {
        List<Row> result = new ArrayList<>(rows.size());
        for (Row row : rows) {
            result.addAll(row.replacedBy(branches.apply(row)));
            HeapAllowance.checkRows(result.size(), clause.span());
        }
        return result;
    }

    private List<Row> unwind(Expression list, Name variable, Row row) {
        List<?> elements = Values.elements(expressions.value(list, row));
        HeapAllowance.checkRows(elements.size(), list.span());
        return elements.stream()
                .map(element -> row.with(variable.text(), element))
                .toList();
    }

    private List<Row> match(Clause.Match match, Row row) {
        List<Row> matches = expressions.matcher().match(match.paths(), match.where(), row);
        if (!matches.isEmpty()) {
            return matches;
        }
        if (!match.optional()) {
            if (seeksByKey(match)) {
                script.remark(Script.Remark.NO_MATCH, match.span());
            }
            return matches;
        }
        Row padded = row.branch();
        match.paths().stream()
                .flatMap(path -> Stream.concat(
                        path.nodes().stream().map(Pattern.Node::variable),
                        path.relationships().stream().map(Pattern.Relationship::variable)))
                .flatMap(Optional::stream)
                .filter(variable -> row.get(variable.text()) == null)
                .forEach(variable -> padded.put(variable.text(), Values.NULL));
        return List.of(padded);
    }

    /** Such a MATCH expects to find something, unlike one that tidies up whatever there may be. */
    private static boolean seeksByKey(Clause.Match match) {
        return !Candidates.equalitiesOf(match.where()).isEmpty()
                || match.paths().stream()
                        .flatMap(path -> path.nodes().stream())
                        .anyMatch(node -> node.properties().isPresent());
    }

    private List<Row> merge(Clause.Merge merge, Row row) {
        List<Row> matches = expressions.matcher().match(List.of(merge.path()), Optional.empty(), row);
        if (!matches.isEmpty()) {
            matches.forEach(match -> editor.change(merge.onMatch(), match));
            return matches;
        }
        Row created = row.branch();
        editor.create(merge.path(), created, true);
        editor.change(merge.onCreate(), created);
        return List.of(created);
    }
}
