package org.furql.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sys.JenaSystem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FileProfileTest {
    private final UUID seed = UUID.fromString("0f1e2d3c-4b5a-3978-8796-a5b4c3d2e1f0");
    private final List<String> warnings = new ArrayList<>();
    private final FileProfile profile = new FileProfile(
            "http://x/a/",
            seed,
            new Context(),
            false,
            new CountedWarnings((message, line, column) -> warnings.add(message)));

    @BeforeAll
    static void startJena() {
        JenaSystem.init();
    }

    @Test
    void blankNodesKeepTheNamesThatJenaGaveThem() {
        LabelToNode jena = LabelToNode.createScopeByDocumentHash(seed);
        for (String label : List.of("a", "b0", "é東𝔘", "a".repeat(40))) {
            assertThat(profile.createBlankNode(null, label, 1, 1)).isEqualTo(jena.get(null, label));
        }
    }

    @Test
    void relativeIriFollowsTheBase() {
        assertThat(profile.createURI("c", 1, 1).getURI()).isEqualTo("http://x/a/c");
        profile.setBaseIRI("http://x/b/");
        assertThat(profile.createURI("c", 2, 1).getURI()).isEqualTo("http://x/b/c");
    }

    @Test
    void flawedIriIsToldOfAtEachPlace() {
        profile.createURI("http://x/a b", 1, 1);
        profile.createURI("http://x/a b", 2, 1);
        assertThat(warnings).hasSize(2);
    }
}
