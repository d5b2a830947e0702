package org.furql.internal.bench.peers;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * How the rows of a hand-written query, in SPARQL or in Cypher, become degrees. The columns' names tell the query's
 * form.
 *
 * <ul>
 *   <li>With a column {@code degree}, the query has done the scoring, and each row is an answer.
 *   <li>Otherwise columns such as {@code bDate} and {@code aRating} are the parts of B and of A. A side has the least
 *       degree of its parts, or 0 if one of them has no value.
 * </ul>
 *
 * @param keys the columns that name an answer
 * @param member the column of the quantified variable, which a query leaves out if no member has two rows
 * @param terms for each column that does not hold a degree already
 * @param truth a group's degree
 */
record Scoring(
        List<String> keys, String member, Map<String, DoubleUnaryOperator> terms, ToDoubleFunction<Members> truth) {}
