package org.furql.internal.parser.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.cypher.syntax.Query;
import org.furql.internal.parser.cypher.syntax.Step;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.PathExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CypherParserTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
            a OR b XOR c AND NOT d :: (a OR (b XOR (c AND (NOT d))))
            1 + 2 * 3 ^ -4 - 5 :: ((1 + (2 * (3 ^ -4))) - 5)
            -a.b ^ 2 :: ((MINUS a.b) ^ 2)
            a < b <= c + 1 :: (a LESS b AT_MOST (c + 1))
            a IN b IS NULL = c :: ((IS_NULL (a IN b)) EQUAL c)
            (a)-(b) :: (a - b)
            (a)<-1 :: (a LESS -1)
            (a)-[1][0] :: (a - Index)
            (a)--(b) AND (a:X {k: 1})<-[:R*2..]-() :: (Matches AND Matches)
            start.end + order.limit :: (start.end + order.limit)
            -9223372036854775808 + 0x1F + 0o17 + 1_000 :: (((-9223372036854775808 + 31) + 15) + 1000)
            l[1..2] + l[..2] + l[-1] :: ((Slice + Slice) + Index)
            [x IN l WHERE x > 1 | x] + [x IN l, y] :: (Comprehension + ListOf)
            [p = (a)-->(b) | b] + [(a)-->(b)] :: (PatternComprehension + ListOf)
            any(x IN l WHERE x) AND reduce(s = 0, x IN l | s + x) :: (Quantified AND Reduce)
            EXISTS { (a)-->(b) WHERE b.k } OR COUNT { MATCH (a) RETURN a } > 1 :: (Subquery OR (Subquery GREATER 1))
            count(*) + count(DISTINCT a) :: (CountAll + Call)
            apoc.text.join(l, '') + count {.k} :: (Call + MapProjection)
            CASE WHEN a THEN 1 END + CASE a WHEN 1 THEN 2 ELSE $3 END :: (Case + Case)
            n:A:B /* a comment */ XOR `a``b` // another :: (HasLabels XOR a`b)
            """)
    void expressionsGroupAsInCypher(String text, String shape) {
        assertThat(shape(expression(text))).isEqualTo(shape);
    }

    @Test
    void stringsLoseTheirEscapesAndTheirFilesLineEnds() {
        assertThat(expression("'it\\'s \\u00e9\\n\\\\ a\r\nb'"))
                .extracting("value")
                .isEqualTo("it's é\n\\ a\nb");
    }

    @Test
    void queryHoldsItsClausesPatternsAndUnions() {
        Query query = parse("""
                MATCH p = shortestPath((a:X:Y {k: $v})<-[r:R|:S*..3]-(b)), (c) WHERE a.k > 1
                OPTIONAL MATCH (b)-[*2]-(c) UNWIND [1] AS x CALL db.labels() YIELD label AS l
                WITH DISTINCT *, x AS y ORDER BY y DESC, a SKIP 1 LIMIT 2 WHERE y = 1
                RETURN a UNION ALL RETURN 1 AS a;""");

        assertThat(query.clauses())
                .extracting(clause -> clause.getClass().getSimpleName())
                .containsExactly("Match", "Match", "Unwind", "Procedure", "With", "Return");
        assertThat(query.unions()).extracting(Query.Union::all).containsExactly(true);
        Pattern path = ((Clause.Match) query.clauses().get(0)).paths().get(0);
        assertThat(path.search()).isPresent();
        assertThat(path.nodes().get(0).labels()).extracting("text").containsExactly("X", "Y");
        assertThat(path.relationships().get(0).expression())
                .contains(new PathExpression.Alternative(Stream.of("R", "S")
                        .map(new Names(Map.of())::iri)
                        .<PathExpression>map(PathExpression.Link::new)
                        .toList()));
        assertThat(path.relationships().get(0).direction()).isEqualTo(Pattern.Direction.LEFT);
        assertThat(path.relationships().get(0).range()).contains(new Pattern.Range(1, OptionalLong.of(3)));
        assertThat(((Clause.With) query.clauses().get(4)).projection().order())
                .extracting("descending")
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
            CRAETE (a) :: 1:1: expected a clause, such as MATCH or RETURN, but found 'CRAETE' :: Did you mean 'CREATE'?
            CREATE (a {name: 'O'Brien'}) :: 1:21: expected an operator :: write \\' or
            CREATE (a {name: 'x}) :: 1:18: this quote is never closed :: for a quote
            CREATE (a {name: “x”}) :: 1:18: unexpected character '“' (U+201C) :: straight quotes
            CREATE (a {"name": 1}) :: 1:12: expected a name or '}' :: takes no quotes
            CREATE (a {k: 1,}) :: 1:17: expected a name, but found '}' :: Delete the comma
            CREATE (a {k = 1}) :: 1:14: expected ':', but found '=' :: {key: value}
            CREATE (a:Film star) :: 1:16: expected :: backticks
            CREATE (a) (b) :: 1:12: expected a clause :: Put a comma
            CREATE (a)->(b) :: 1:12: expected '[' or '-', but found '>' :: -[:TYPE]->
            CREATE (a {k: [1, 2 :: 1:15: this '[' is never closed :: Add the missing ']'
            CREATE (a) /* b :: 1:12: this comment is never closed :: */
            RETURN 'C:\\data' :: 1:11: this escape stands for no character :: for a backslash
            RETURN 010 :: 1:8: a number with a leading zero is octal :: Drop the zero
            RETURN 9223372036854775808 :: 1:8: this integer does not fit :: quotes
            MATCH (a) SET a :: 1:15: this sets nothing :: SET n.key
            LOAD CSV FROM 'a' AS r :: 1:1: LOAD CSV is not supported :: the CSV file itself
            """)
    void errorGivesPositionAndSuggestion(String text, String start, String suggestion) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(QueryError.class)
                .hasMessageStartingWith("q:" + start)
                .satisfies(error -> assertThat(
                                error.getMessage().lines().skip(3).findFirst().orElse(""))
                        .contains(suggestion));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "{a:", "NOT ", "- ", "CASE ", "f(", "a+", "a.", "a IS NULL OR "})
    void nestingWithoutEndIsAnErrorAndNoOverflow(String piece) {
        assertThatThrownBy(() -> parse("RETURN " + piece.repeat(50_000) + "a"))
                .isInstanceOf(QueryError.class)
                .hasMessageContaining("more than");
    }

    @Test
    void longListsAreNotDeep() {
        assertThat(((Expression.ListOf) expression("[" + "a + 1, ".repeat(5000) + "0]")).elements())
                .hasSize(5001);
    }

    @Test
    void scriptComesPathByPathWithoutSchemaOrTransactions() throws IOException {
        List<String> steps = new ArrayList<>();
        String script = """
                :begin
                CREATE CONSTRAINT c FOR (n:A) REQUIRE (n.k) IS UNIQUE; CREATE RANGE INDEX FOR (n:A) ON (n.k);
                create index on :A(k)
                CREATE index = (a), (b) SET a:A
                :commit
                :param rows => [1]
                :param {a: 1, b: 2}
                :use my-graph
                BEGIN
                MERGE (c)
                COMMIT
                SCHEMA AWAIT
                DROP CONSTRAINT c;;""";

        CypherParser.script(
                new StringReader(script),
                new LineStarts(),
                step -> steps.add(step.getClass().getSimpleName()));

        assertThat(steps)
                .containsExactly(
                        "Create", "Create", "Update", "End", "Parameter", "Parameter", "Parameter", "Merge", "End");
    }

    @Test
    void clausesArriveBeforeTheRestIsReadAndAFailureToReadIsNotTheEnd() {
        List<Step> steps = new ArrayList<>();
        Reader broken = new FilterReader(new StringReader("CREATE (a), (b), (c)")) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0) {
                    throw new IOException("disk");
                }
                return count;
            }
        };

        assertThatThrownBy(() -> CypherParser.script(broken, new LineStarts(), steps::add))
                .hasMessage("disk");
        assertThat(steps).hasSize(2);
    }

    private static Query parse(String text) {
        return CypherParser.query(new SourceText("q", text), 0, new Names(Map.of()));
    }

    private static Expression expression(String text) {
        return ((Clause.Return) parse("RETURN " + text).clauses().get(0))
                .projection()
                .items()
                .get(0)
                .value();
    }

    private static String shape(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            String name = binary.operator().name();
            String sign = Map.of("ADD", "+", "SUBTRACT", "-", "MULTIPLY", "*", "POWER", "^")
                    .getOrDefault(name, name);
            return "(" + shape(binary.left()) + " " + sign + " " + shape(binary.right()) + ")";
        } else if (expression instanceof Expression.Comparison chain) {
            return chain.links().stream()
                    .map(link -> " " + link.operator() + " " + shape(link.operand()))
                    .collect(Collectors.joining("", "(" + shape(chain.first()), ")"));
        } else if (expression instanceof Expression.Unary unary) {
            return "(" + unary.kind() + " " + shape(unary.operand()) + ")";
        } else if (expression instanceof Expression.Property property) {
            return shape(property.owner()) + "." + property.key().text();
        } else if (expression instanceof Expression.Variable variable) {
            return variable.name().text();
        }
        return expression instanceof Expression.Whole whole
                ? Long.toString(whole.value())
                : expression.getClass().getSimpleName();
    }
}
