package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.plan.Variables;
import org.furql.internal.spark.term.TermText;

/**
 * A bag of rows: a column of {@link TermText} for each variable, null where it is unbound, and a degree.
 *
 * @param certain the variables that no row leaves unbound
 * @param placed whether the rows also have a place, a list of numbers by which they are in an order
 * @param unit whether it is the one row of degree 1 that binds nothing
 */
public record Rows(Dataset<Row> data, Set<Var> variables, Set<Var> certain, boolean placed, boolean unit) {
    static final String DEGREE = "degree";
    static final String PLACE = "place";
    static final String PLACE_TYPE = "array<bigint>";

    static Rows unit(SparkSession spark) {
        return new Rows(spark.range(0, 1, 1, 1).select(lit(1.0).as(DEGREE)), Set.of(), Set.of(), false, true);
    }

    /** With a term for each variable in every row. */
    static Rows of(Dataset<Row> data, Map<Var, Column> terms, Column degree) {
        return select(data, terms, terms.keySet(), degree, Optional.empty());
    }

    static Rows select(
            Dataset<Row> data, Map<Var, Column> terms, Set<Var> certain, Column degree, Optional<Column> place) {
        List<Column> columns = new ArrayList<>();
        terms.forEach((variable, term) -> columns.add(term.as(name(variable))));
        columns.add(degree.as(DEGREE));
        place.ifPresent(order -> columns.add(order.as(PLACE)));
        return new Rows(
                data.select(columns.toArray(Column[]::new)),
                new LinkedHashSet<>(terms.keySet()),
                certain.stream().filter(terms::containsKey).collect(Collectors.toSet()),
                place.isPresent(),
                false);
    }

    /** A name that Spark neither parses nor confuses with another. */
    static String name(Var variable) {
        StringBuilder name = new StringBuilder("v_");
        variable.getVarName()
                .chars()
                .forEach(c -> name.append(c >= 'a' && c <= 'z' ? Character.toString(c) : "_" + c + "_"));
        return name.toString();
    }

    static Column unbound() {
        return lit(null).cast(DataTypes.StringType);
    }

    /** The variable's column, also where the rows have none. */
    public Column term(Var variable) {
        return variables.contains(variable) ? col(name(variable)) : unbound();
    }

    public Column degree() {
        return col(DEGREE);
    }

    Optional<Column> place() {
        return placed ? Optional.of(col(PLACE)) : Optional.empty();
    }

    /** Rows without a place all come first. */
    Column placeOrNone() {
        return place().orElse(array().cast(PLACE_TYPE));
    }

    /** A new map, to be changed. */
    Map<Var, Column> terms(Collection<Var> wanted) {
        Map<Var, Column> terms = new LinkedHashMap<>();
        wanted.forEach(variable -> terms.put(variable, term(variable)));
        return terms;
    }

    /** The same columns, with other contents. */
    Rows over(Dataset<Row> other) {
        return new Rows(other, variables, certain, placed, false);
    }

    Rows where(Column test) {
        return over(data.where(test));
    }

    Rows atLeast(double threshold) {
        return where(degree().geq(threshold));
    }

    /** For those that hold the variable. */
    Rows whereBound(Var variable) {
        return new Rows(
                data.where(term(variable).isNotNull()),
                variables,
                Variables.plus(certain, Set.of(variable)),
                placed,
                false);
    }

    Rows whereUnbound(Var variable) {
        return where(term(variable).isNull()).without(Set.of(variable));
    }

    Rows only(Collection<Var> wanted) {
        return select(data, terms(wanted), certain, degree(), place());
    }

    Rows without(Collection<Var> unwanted) {
        List<Var> wanted = variables.stream()
                .filter(variable -> !unwanted.contains(variable))
                .toList();
        return wanted.size() == variables.size() ? this : only(wanted);
    }

    /** Sets a variable, whatever it had. */
    Rows with(Var variable, Column term, boolean always) {
        Map<Var, Column> terms = terms(variables);
        terms.put(variable, term);
        Set<Var> sure = new HashSet<>(certain);
        sure.remove(variable);
        return select(data, terms, always ? Variables.plus(sure, Set.of(variable)) : sure, degree(), place());
    }

    /** Gives a variable the term of another, in the rows where that agrees with what it has. */
    Rows bind(Var variable, Var source) {
        Column own = term(variable);
        Column other = term(source);
        boolean always = certain.contains(variable) || certain.contains(source);
        return variables.contains(variable)
                ? where(agree(own, other)).with(variable, coalesce(own, other), always)
                : with(variable, other, always);
    }

    static Column agree(Column first, Column second) {
        return first.isNull().or(second.isNull()).or(first.equalTo(second));
    }

    Rows withDegree(Column degree) {
        return select(data, terms(variables), certain, degree, place());
    }

    Rows withPlace(Column place) {
        return select(data, terms(variables), certain, degree(), Optional.of(place));
    }

    /** All of several bags. */
    static Rows union(List<Rows> bags) {
        Set<Var> variables = new LinkedHashSet<>();
        Set<Var> certain = new HashSet<>(bags.get(0).certain());
        for (Rows bag : bags) {
            variables.addAll(bag.variables());
            certain.retainAll(bag.certain());
        }
        boolean placed = bags.stream().anyMatch(Rows::placed);
        return bags.stream()
                .map(bag -> select(
                        bag.data(),
                        bag.terms(variables),
                        certain,
                        bag.degree(),
                        Optional.of(bag.placeOrNone()).filter(any -> placed)))
                .reduce((first, second) -> first.over(first.data().union(second.data())))
                .orElseThrow();
    }
}
