package org.furql.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import org.furql.internal.parser.syntax.QueryTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?s :p 1, 2; a :C;; ?q 3.       --> ?s :p 1, ?s :p 2, ?s rdf:type :C, ?s ?q 3
            ?s :p [ :q [] ]                --> ?s :p ??0, ??0 :q ??1
            [ :q 1 ] . _:x :p _:x          --> ??0 :q 1, ??1 :p ??1
            ?s :p (1), ( )                 --> ?s :p ??0, ??0 rdf:first 1, ??0 rdf:rest rdf:nil, ?s :p rdf:nil
            _:x :p 1 FILTER(true) _:x :q 2 --> ??0 :p 1, Filter(true), ??0 :q 2
            ?s :p ?o {| :t 1 |} {| :u 2 |} --> ?s :p ?o ~ ??0, ??1, ??0 :t 1, ??1 :u 2
            ?s :p ?o {| :t 1 {| :u 2 |} |} --> ?s :p ?o ~ ??0, ??0 :t 1 ~ ??1, ??1 :u 2
            """)
    void abbreviationsBecomeTriplePatterns(String text, String tree) {
        assertThat(Trees.pattern(text)).isEqualTo(tree);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "friend",
                "mean",
                "st",
                "length",
                "cut",
                "is",
                "are",
                "degree",
                "very",
                "using",
                "path",
                "A",
                "defineAsc",
                "has-part",
                "größe"
            })
    void bareWordIsAPredicateUnderTheDefaultPrefix(String word) {
        assertThat(Trees.pattern("?s " + word + " ?o. ?o :p 1; " + word + " 2"))
                .isEqualTo("?s :%1$s ?o, ?o :p 1, ?o :%1$s 2".formatted(word));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?s (:p) ?o           --> ?s :p ?o
            ?s ^p/q?|a ?o        --> PathPattern(?s, Alternative(Sequence(Inverse(:p), Repeat(:q, 0, 1)), rdf:type), ?o)
            ?s _{2}/p{0,3} ?o    --> PathPattern(?s, Sequence(Repeat(NegatedSet(), 2, 2), Repeat(:p, 0, 3)), ?o)
            ?s (p|q|hops is t) ?o --> PathPattern(?s, Conditioned(Alternative(:p, :q), Is(HOPS, t)), ?o)
            ?s (p|!(st is t)|q) ?o --> PathPattern(?s, Alternative(Conditioned(:p, Not(Is(STRENGTH, t))), :q), ?o)
            ?s (p|!st) ?o        --> PathPattern(?s, Alternative(:p, NegatedSet(:st)), ?o)
            ?s path ?o; PATH ?p { ?s or ?o } --> ?s :path ?o, NamedPath(?p, PathPattern(?s, :or, ?o), OptionalInt.empty)
            ?s friend+ ?o        --> PathPattern(?s, Repeat(:friend, 1, 2147483647), ?o)
            ?s (:p | length)* ?o --> PathPattern(?s, Repeat(Alternative(:p, :length), 0, 2147483647), ?o)
            ?s !(^:p | :q) ?o    --> PathPattern(?s, NegatedSet(:q, :p), ?o)
            """)
    void pathOfMoreThanOneIriIsAPathPattern(String text, String tree) {
        assertThat(Trees.pattern(text)).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            {} UNION { ?s :p 1 } UNION {} {}        --> Union(Group(), Group(?s :p 1), Group()), Group()
            OPTIONAL { ?s :p 1 } . MINUS {}         --> OptionalPattern(Group(?s :p 1)), Minus(Group())
            GRAPH ?g {} SERVICE SILENT :e {}        --> InGraph(?g, Group()), Service(:e, Group())
            BIND(1 AS ?x) VALUES ?y { 1 UNDEF }     --> Bind(1, ?x), Values(?y, {?y="1"^^xsd:integer}, {})
            """)
    void elementsKeepTheirOrder(String text, String tree) {
        assertThat(Trees.pattern(text)).isEqualTo(tree);
    }

    @Test
    void templateAnnotationBecomesAReifier() {
        QueryTree query = Trees.parse("CONSTRUCT { _:x p ?o {| :since 1 |} } { _:x :q ?o }");

        assertThat(Trees.show(query.form()))
                .isEqualTo("Construct(_:b0 :p ?o, _:b1 rdf:reifies <<_:b0 :p ?o>>, _:b1 :since 1)");
        assertThat(Trees.show(query.selection().where())).isEqualTo("Group(??2 :q ?o)");
    }

    @Test
    void shortConstructIsBothTemplateAndPattern() {
        QueryTree query = Trees.parse("CONSTRUCT WHERE { ?s :p [] }");

        assertThat(Trees.show(query.form())).isEqualTo("Construct(?s :p _:b0)");
        assertThat(Trees.show(query.selection().where())).isEqualTo("Group(?s :p ??0)");
    }
}
