package org.furql.internal.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.furql.internal.parser.source.QueryError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompileErrorTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "-->", quoteCharacter = '"', textBlock = """
            ASK { FILTER(1 IS yuong) }               --> 2:19: unknown term 'yuong'   --> Did you mean 'young'?
            ASK { FILTER(1 IS most) }                --> 2:19: 'most' is a quantifier --> DEFINEASC
            ASK { ?a :p ?b } HAVING young(?a) ARE () --> 2:25: 'young' is a term      --> DEFINEQRELATIVEASC
            ASK { ?a :p ?b } HAVING most(?c) ARE ()  --> 2:30: the WHERE clause does  --> ranges over
            ASK { ?a :p ?b } HAVING most(?a) ARE () USING OAW --> 2:47: unknown interpretation --> mean 'OWA'
            DEFINEASC young AS (1,2) ASK {}          --> 2:11: 'young' is declared twice --> rename
            DEFINEASC t AS (70,50) ASK {}            --> 2:16: the breakpoints of 't' --> 70 comes before 50
            DEFINE t AS (1,2) ASK {}                 --> 2:13: the breakpoints of 't' --> 4 numbers, not 2
            DEFINEASC t AS (0,1e999) ASK {}          --> 2:16: the breakpoints of 't' --> too large
            DEFINEQRELATIVEASC q AS (30,80) ASK {}   --> 2:25: the breakpoints of 'q' --> 80% as 0.8
            ASK { ?a :p ?b BIND(1 AS ?b) }           --> 2:26: ?b is already bound    --> FILTER
            SELECT (1 AS ?a) { ?a :p ?b }            --> 2:14: ?a is already bound    --> new variable
            SELECT ?b { ?a :p ?b } GROUP BY ?a       --> 2:8: ?b is not a GROUP BY key --> MAX(?b)
            SELECT * { ?a :p ?b } GROUP BY ?a        --> 2:8: SELECT * cannot         --> keys
            ASK { FILTER(COUNT(*) > 1) }             --> 2:14: an aggregate cannot    --> HAVING
            SELECT (SUM(MAX(?a)) AS ?s) {}           --> 2:13: an aggregate cannot    --> inside each other
            ASK { BIND(1 AS ?me) }                   --> 2:17: ?me is a parameter     --> Rename
            ASK { FILTER(fz:lenght(?p)) }            --> 2:14: unknown function       --> mean 'length'
            ASK { PATH ?a { ?a :p+ ?b } }            --> 2:12: ?a is an end           --> of its own
            ASK { ?a (:p{100}){100} ?b }             --> 2:10: written out            --> HOPS
            ASK { SERVICE :s { FILTER(1 IS young) } } --> 2:7: a SERVICE clause       --> outside
            """)
    void faultGetsItsPlaceAndItsSuggestion(String text, String start, String suggestion) {
        assertThatThrownBy(() -> Compiled.query(Compiled.TERMS + text))
                .isInstanceOf(QueryError.class)
                .hasMessageStartingWith("q:" + start)
                .hasMessageContaining(suggestion);
    }

    @Test
    void groupOfTooManyPatternsIsRefusedAtOnce() {
        assertThatThrownBy(() -> Compiled.query("ASK { ?a :p" + "/:p".repeat(3_000) + " ?b }"))
                .hasMessageContaining("more than 250");
    }

    @Test
    void variableThatNothingBindsIsWarnedOf() {
        assertThat(Compiled.query("SELECT ?degree { ?me :p ?rating FILTER(?ratng > 1) }")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning)
                                .startsWith("q:1:40: nothing binds ?ratng")
                                .endsWith("'?rating'?"),
                        warning -> assertThat(warning).contains("nothing binds ?degree", "DEGREE()"));
    }

    @Test
    void likelySlipsAreWarnedOf() {
        assertThat(Compiled.query("SELECT ?a { ?a :p ?b FILTER(:f(?b)) } GROUP BY ?a HAVING (?b > 1)")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("unknown function <urn:x:f>"),
                        warning -> assertThat(warning).contains("?b is not a GROUP BY key"),
                        warning -> assertThat(warning).contains("no variable ?me"));
    }
}
