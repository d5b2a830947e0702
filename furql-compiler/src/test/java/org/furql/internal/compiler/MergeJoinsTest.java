package org.furql.internal.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MergeJoinsTest {
    @Test
    void matchesBecomeOneAndTablesComeFirst() {
        assertThat(Compiled.plan("?a :p ?b { ?a :q ?c } UNION { ?a :r ?c } VALUES ?a { :x } { ?b :p ?d }"))
                .isEqualTo("Join(Table, Match, Union(Match, Match))");
    }

    @Test
    void emptyGroupsVanish() {
        assertThat(Compiled.plan("{} ?a :p ?b {}")).isEqualTo("Match");
    }

    @Test
    void matchDoesNotMovePastAnOptional() {
        assertThat(Compiled.plan("?a :p ?b OPTIONAL { ?b :q ?c } ?c :r ?d"))
                .isEqualTo("Join(LeftJoin(Match, Match), Match)");
    }
}
