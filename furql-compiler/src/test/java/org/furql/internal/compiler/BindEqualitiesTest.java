package org.furql.internal.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BindEqualitiesTest {
    @ParameterizedTest
    @ValueSource(strings = {"?a = :x", "sameTerm(:x, ?a) && ?b > 1"})
    void variableComparedWithAnIriIsBoundFirst(String filter) {
        assertThat(Compiled.plan("?a :p ?b FILTER(" + filter + ")")).startsWith("Join(Table");
    }

    @ParameterizedTest
    @ValueSource(strings = {"?b = 1", "?c = :x", "?a = :x || ?b = :x", "!(?a = :x)"})
    void literalOrOptionalOrUncertainEqualityStaysAFilter(String filter) {
        assertThat(Compiled.plan("?a :p ?b OPTIONAL { ?b :p ?c } FILTER(" + filter + ")"))
                .doesNotContain("Table");
    }
}
