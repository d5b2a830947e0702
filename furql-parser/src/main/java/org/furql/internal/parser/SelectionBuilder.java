package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.Selection;

/** Collects the clauses of a query or a subquery. */
final class SelectionBuilder {
    private final SourceText source;
    private final List<Selection.Column> columns = new ArrayList<>();
    private final List<Selection.GroupKey> groupBy = new ArrayList<>();
    private final List<Expression> having = new ArrayList<>();
    private final List<Selection.SortKey> orderBy = new ArrayList<>();
    private boolean distinct;
    private Optional<Span> star = Optional.empty();
    private Pattern.Group where = new Pattern.Group(List.of());
    private Optional<Expression> grade = Optional.empty();
    private double cut;
    private long offset;
    private long limit = Long.MAX_VALUE;
    private Optional<Pattern.Values> values = Optional.empty();

    SelectionBuilder(SourceText source) {
        this.source = source;
    }

    void distinct() {
        distinct = true;
    }

    void star(Token token) {
        star = Optional.of(token.span());
    }

    void column(Expression.Variable name) {
        columns.add(new Selection.Column(name, Optional.empty()));
    }

    void column(Expression value, Expression.Variable name) {
        columns.add(new Selection.Column(name, Optional.of(value)));
    }

    void where(Pattern.Group pattern) {
        where = pattern;
    }

    void startGroupBy(Token keyword) {
        if (!groupBy.isEmpty() || !having.isEmpty()) {
            throw source.error(
                    keyword.span(),
                    "GROUP BY follows " + (groupBy.isEmpty() ? "HAVING" : "another GROUP BY"),
                    "Write one GROUP BY, and then HAVING.");
        }
    }

    void groupBy(Expression key, Optional<Expression.Variable> name) {
        groupBy.add(new Selection.GroupKey(key, name));
    }

    void startHaving(Token keyword) {
        if (!having.isEmpty()) {
            throw source.error(keyword.span(), "HAVING follows another HAVING", "Join the conditions with &&.");
        }
    }

    void having(Expression condition) {
        having.add(condition);
    }

    void gradeBy(Expression degree) {
        grade = Optional.of(degree);
    }

    void cut(Token number) {
        double threshold = Double.parseDouble(number.image);
        if (threshold < 0 || threshold > 1) {
            throw source.error(
                    number.span(),
                    "CUT takes a degree from 0 to 1, not " + number.image,
                    "CUT 0.5 keeps the answers of degree 0.5 or more. LIMIT keeps a number of answers.");
        }
        cut = Math.abs(threshold);
    }

    void orderBy(Expression key, boolean descending) {
        orderBy.add(new Selection.SortKey(key, descending));
    }

    void limit(Token digits) {
        limit = count(digits);
    }

    void offset(Token digits) {
        offset = count(digits);
    }

    private static long count(Token digits) {
        try {
            return Long.parseLong(digits.image);
        } catch (NumberFormatException tooLarge) {
            // No result has that many rows, so the largest count means the same.
            return Long.MAX_VALUE;
        }
    }

    void values(Pattern.Values table) {
        values = Optional.of(table);
    }

    Selection build() {
        return new Selection(
                distinct,
                star,
                List.copyOf(columns),
                where,
                List.copyOf(groupBy),
                List.copyOf(having),
                grade,
                cut,
                List.copyOf(orderBy),
                offset,
                limit,
                values);
    }
}
