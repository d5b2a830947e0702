package org.furql.internal.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.cypher.syntax.Projection;
import org.furql.internal.parser.cypher.syntax.Query;
import org.furql.internal.parser.source.Span;

/**
 * Turns a pattern into the query for its matched subgraphs, in which distinct nodes of the pattern match distinct
 * nodes.
 *
 * <pre>MATCH (a)-->()  →  MATCH p = (a)-->(b) WHERE NOT b IN [a] RETURN p</pre>
 */
public final class SelectSubgraphs {
    private static final Span NOWHERE = new Span(0, 0);

    private final Map<String, Expression> nodes = new LinkedHashMap<>();
    private final List<Projection.Item> paths = new ArrayList<>();
    private int named;

    private SelectSubgraphs() {}

    public static FudgeTree of(FudgeTree tree) {
        if (!tree.body().unions().isEmpty()) {
            throw refusal(tree.body().unions().get(0).span());
        }
        SelectSubgraphs rewrite = new SelectSubgraphs();
        List<Clause> clauses = new ArrayList<>(
                tree.body().clauses().stream().map(rewrite::match).toList());
        clauses.add(new Clause.Return(
                new Projection(
                        false,
                        false,
                        rewrite.paths,
                        Optional.empty(),
                        Optional.empty(),
                        0,
                        List.of(),
                        Optional.empty(),
                        Optional.empty()),
                NOWHERE));
        return new FudgeTree(tree.prologue(), new Query(clauses, List.of()));
    }

    private Clause match(Clause clause) {
        if (!(clause instanceof Clause.Match match) || match.optional()) {
            throw refusal(clause.span());
        }
        int known = nodes.size();
        List<Pattern> patterns = match.paths().stream().map(this::path).toList();
        List<Expression> all = List.copyOf(nodes.values());
        Optional<Expression> where = match.where();
        for (int i = Math.max(1, known); i < all.size(); i++) {
            Expression among = new Expression.Binary(
                    all.get(i), Operator.IN, new Expression.ListOf(all.subList(0, i), NOWHERE), NOWHERE);
            Expression differs = new Expression.Comparison(
                    among, List.of(new Expression.Link(Operator.EQUAL, new Expression.Truth(false, NOWHERE))), NOWHERE);
            where = Optional.of(
                    where.<Expression>map(rest -> new Expression.Binary(differs, Operator.AND, rest, NOWHERE))
                            .orElse(differs));
        }
        return new Clause.Match(false, patterns, where, match.span());
    }

    private Pattern path(Pattern path) {
        Name name = path.variable().orElseGet(this::newName);
        paths.add(new Projection.Item(new Expression.Variable(name), NOWHERE, Optional.empty()));
        return new Pattern(
                Optional.of(name),
                path.search(),
                path.top(),
                path.nodes().stream().map(this::node).toList(),
                path.relationships(),
                path.span());
    }

    private Pattern.Node node(Pattern.Node node) {
        Name name = node.variable().orElseGet(this::newName);
        nodes.putIfAbsent(name.text(), new Expression.Variable(name));
        return new Pattern.Node(Optional.of(name), node.labels(), node.properties(), node.span());
    }

    private Name newName() {
        return new Name("\0" + ++named, NOWHERE);
    }

    private static CypherError refusal(Span span) {
        return new CypherError(
                span,
                "a selection has only MATCH and WHERE",
                "Its answers are the matched subgraphs, so it needs no RETURN.");
    }
}
