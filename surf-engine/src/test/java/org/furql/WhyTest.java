package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WhyTest {
    private final Surf surf = Surf.inMemory();

    @BeforeEach
    void load() {
        surf.update("""
    PREFIX : <urn:x:>
    INSERT DATA { :ann :trusts :bob {| fz:degree 0.8 |} . :bob :trusts :cy {| fz:degree 0.5 |} . :bob :age 30 }""");
    }

    @Test
    void reasonsNameEachTripleAndConditionAndMarkTheWeakest() {
        Reason why = first("DEFINEDESC young AS (20, 40) SELECT ?a { ?a :trusts ?b . ?b :age ?n FILTER(?n IS young) }");

        assertThat(why.parts())
                .map(Reason::toString)
                .containsExactlyInAnyOrder("0.8 :ann :trusts :bob", "1.0 :bob :age 30", "0.5 ?n = 30 IS young");
        assertThat(why.parts()).filteredOn(Reason::isWeakest).map(Reason::kind).containsExactly(Reason.Kind.CONDITION);
    }

    @Test
    void pathHasItsTriplesAndTheDegreeOfItsCondition() {
        Reason path = first("DEFINEDESC short AS (0, 4) SELECT * { :ann (:trusts+ | HOPS IS short) :cy }")
                .parts()
                .get(0);

        assertThat(path.parts())
                .map(Reason::toString)
                .containsExactly("0.8 :ann :trusts :bob", "0.5 :bob :trusts :cy", "0.5 HOPS IS short");
        assertThat(path.parts().get(0).triple().orElseThrow().getObject().getURI())
                .isEqualTo("urn:x:bob");
    }

    @Test
    void relationshipGivesItsRowOneAndStillTellsItsDegree() {
        Reason triple = first("MATCH (a)-[:trusts]->({age: 30}) RETURN a").parts().stream()
                .filter(part -> part.text().contains("trusts"))
                .findFirst()
                .orElseThrow();

        assertThat(List.of(triple.degree(), triple.tripleDegree())).containsExactly(1.0, 0.8);
    }

    @Test
    void onlyTheAnswersAskedAboutHaveReasons() {
        assertThat(surf.query("SELECT * { ?a <urn:x:trusts> ?b }").why(1, 1).select())
                .map(answer -> answer.why().map(Reason::degree))
                .containsExactly(Optional.empty(), Optional.of(0.5));
    }

    private Reason first(String query) {
        return surf.query(query)
                .prefix("", "urn:x:")
                .why(0, 1)
                .select()
                .get(0)
                .why()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEX", "SPARQL"})
    void tripleWhoseObjectTdb2HasRespeltHasItsDegree(Route route) {
        Surf written = Surf.over(Datasets.onTdb2(":e :says <<( :a :v 007 )>> , <<( :a :v 0.50 )>> ."));

        assertThat(written.query("SELECT * { :e :says ?t }")
                        .route(route)
                        .why(0, 2)
                        .select())
                .extracting(answer -> answer.why().orElseThrow().parts().get(0).degree())
                .containsExactly(1.0, 1.0);
    }
}
