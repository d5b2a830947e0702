package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The classes, links and properties of a dataset. */
class ProfileTest extends LoadingFixture {
    private static final String DATA = StoredGraph.PREFIXES + """
            :ann a :Person, :Critic ; :age 30 ; :name "1984" ; :rated :tide {| :stars 1 |} {| :stars "2" |} .
            :g { :bob a :Person ; :age 40 ; :rated :tide . :tide a :Film .
              [] a rdf:Statement ; rdf:subject :bob ; rdf:predicate :rated ; rdf:object :tide ; :stars 6 ; :by :cy }
            :cy :rated :tide .""";

    private static String brief(Object info) {
        return info.toString().replaceAll("http://example.org/|Optional\\.?|\\w+Info|\\w+=", "");
    }

    @Test
    void isTheSameInEachKindOfStore() throws IOException {
        Path file = file("a.trig", DATA);
        surf.load(file);
        DatasetProfile profile = surf.profile();

        assertThat(brief(profile.classes().entrySet().stream()
                        .map(type -> type.getKey() + " " + type.getValue())
                        .toList()))
                .isEqualTo("[Person 2, Critic 1, Film 1]");
        assertThat(profile.links())
                .map(ProfileTest::brief)
                .containsExactly(
                        "[rated, [Person], [Film], 2]", "[rated, empty, [Film], 1]", "[rated, [Critic], [Film], 1]");
        assertThat(profile.properties())
                .map(ProfileTest::brief)
                .containsExactly(
                        "[stars, [rated], 3, [1.0, 1.5, 2.0, 4.0, 6.0]]",
                        "[age, empty, 2, [30.0, 32.5, 35.0, 37.5, 40.0]]",
                        "[by, [rated], 1, []]",
                        "[name, empty, 1, []]");
        for (Surf other : List.of(Surf.inMemory(), Surf.openOrCreate(folder.resolve("db")))) {
            try (other) {
                assertThat(other.profile().properties()).isEmpty();
                other.load(file);
                assertThat(other.profile()).isEqualTo(profile);
            }
        }
    }
}
