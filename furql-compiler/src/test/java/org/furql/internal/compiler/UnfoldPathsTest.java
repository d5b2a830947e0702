package org.furql.internal.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnfoldPathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            :p/^:q         ; Match
            :p|^:q         ; Union(Match, Match)
            !(:p|:q)       ; Match**
            !(:p|^:q)      ; Union(Match*, Match*)
            :p/(:q|:r)/:s+ ; Join(Match, Union(Match, Match), Path)
            """)
    void stepsThatNeedNoSearchBecomeMatches(String path, String plan) {
        assertThat(Compiled.plan("?a " + path + " ?b")).isEqualTo(plan);
    }

    @ParameterizedTest
    @ValueSource(strings = {":p+", "(:p/:q)*", "(:p|:q)?"})
    void repetitionIsSearchedAsAWhole(String path) {
        assertThat(Compiled.plan("?a " + path + " ?b")).isEqualTo("Path");
    }
}
