package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Definition;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.parser.syntax.ValueTerm;

/** Collects a prologue's terms, quantifiers, definitions and logic. */
final class DeclarationBuilder {
    static final String FITTED_EXAMPLE = "A term is fitted like this: DEFINEASC recent AS (P50, P90) OF :year";
    static final String DEFINITION_EXAMPLE =
            "A relation is defined like this: DEFINE ?a :colleague ?b AS { ?a :worksAt ?c . ?b :worksAt ?c }";

    private final SourceText source;
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<ValueTerm> valueTerms = new ArrayList<>();
    private Optional<Name> logic = Optional.empty();
    private Optional<QualityClause> quality = Optional.empty();

    DeclarationBuilder(SourceText source) {
        this.source = source;
    }

    static boolean isPercentile(Token token) {
        return token.image.matches("[Pp][0-9]+");
    }

    ValueTerm.Breakpoint percentile(Span span) {
        String rank =
                new DecodedText(new SourceText("", source.at(span))).text().substring(1);
        if (!rank.matches("[0-9]+(\\.[0-9]+)?") || Double.parseDouble(rank) > 100) {
            throw source.error(span, "a percentile is P and a number from 0 to 100", FITTED_EXAMPLE);
        }
        return new ValueTerm.Percentile(Double.parseDouble(rank));
    }

    void define(Token keyword, Definition definition) {
        if (!Keywords.normal(keyword).equals("DEFINE")) {
            throw source.error(keyword.span(), "a relation is declared with a plain DEFINE", DEFINITION_EXAMPLE);
        } else if (definition.subject().variable().equals(definition.object().variable())) {
            throw source.error(
                    definition.object().span(), "the two ends of a relation need two variables", DEFINITION_EXAMPLE);
        } else if (definitions.stream().anyMatch(other -> other.predicate().equals(definition.predicate()))) {
            throw source.error(definition.span(), "this relation is defined twice", "Join the two bodies with UNION.");
        }
        definitions.add(definition);
    }

    /** The predicate is that of OF. */
    void shaped(Token keyword, Name name, List<ValueTerm.Breakpoint> breakpoints, Optional<Node> predicate, Span span) {
        String spelling = Keywords.normal(keyword);
        List<Node> plain = breakpoints.stream()
                .filter(ValueTerm.Plain.class::isInstance)
                .map(point -> ((ValueTerm.Plain) point).value())
                .toList();
        if (plain.size() == breakpoints.size() && predicate.isEmpty()) {
            written(keyword, name, plain, span);
        } else if (kind(spelling) != Declaration.Kind.TERM) {
            throw source.error(
                    span,
                    "a quantifier cannot be fitted to the data",
                    "Write its numbers: DEFINEQRELATIVEASC most AS (0.3, 0.8)");
        } else if (plain.size() == breakpoints.size() || predicate.isEmpty()) {
            throw source.error(
                    span,
                    predicate.isEmpty()
                            ? "percentiles need OF and a predicate"
                            : "OF needs a percentile among the breakpoints",
                    FITTED_EXAMPLE);
        } else {
            valueTerms.add(
                    new ValueTerm.Fitted(name, shape(spelling), List.copyOf(breakpoints), predicate.get(), span));
        }
    }

    private void written(Token keyword, Name name, List<Node> breakpoints, Span span) {
        String spelling = Keywords.normal(keyword);
        List<NodeValue> values = breakpoints.stream().map(NodeValue::makeNode).toList();
        if (values.stream().allMatch(value -> value.isNumber() && !Double.isNaN(value.getDouble()))) {
            declarations.add(new Declaration(
                    name,
                    kind(spelling),
                    shape(spelling),
                    values.stream().map(NodeValue::getDouble).toList(),
                    span));
        } else if (kind(spelling) != Declaration.Kind.TERM) {
            throw source.error(span, "the breakpoints of a quantifier must be numbers", "");
        } else if (values.stream().allMatch(NodeValue::isDate)
                || values.stream().allMatch(NodeValue::isDateTime)) {
            valueTerms.add(new ValueTerm.OverDates(name, shape(spelling), List.copyOf(breakpoints), span));
        } else {
            throw source.error(
                    span,
                    "the breakpoints of '" + name.text() + "' must be all numbers, all dates or all moments",
                    "Write a date like this: \"2024-12-31\"^^xsd:date");
        }
    }

    void listed(Token keyword, Name name, List<ValueTerm.Member> members) {
        if (!Keywords.normal(keyword).equals("DEFINE")) {
            throw source.error(keyword.span(), "a term that lists its members is declared with a plain DEFINE", "");
        }
        valueTerms.add(new ValueTerm.Listed(name, List.copyOf(members)));
    }

    void logic(Name name) {
        if (logic.isPresent()) {
            throw source.error(name.span(), "LOGIC is declared twice", "");
        }
        logic = Optional.of(name);
    }

    /** Whether the token is a profile or a dimension, and does not open FUDGE's body. */
    static boolean namesQuality(Token token) {
        return token.kind == GrammarConstants.WORD
                ? !Set.of("MATCH", "UNWIND", "WITH", "RETURN").contains(Keywords.normal(token))
                : Set.of(GrammarConstants.IRIREF, GrammarConstants.PNAME_LN).contains(token.kind);
    }

    void quality(List<Node> names, Span span) {
        if (quality.isPresent()) {
            throw source.error(span, "QTAWARE is declared twice", "");
        }
        quality = Optional.of(new QualityClause(
                names.stream().findFirst(), names.stream().skip(1).toList(), span));
    }

    Prologue build(Map<String, String> prefixes, String base) {
        return new Prologue(
                source,
                prefixes,
                base,
                List.copyOf(declarations),
                List.copyOf(valueTerms),
                List.copyOf(definitions),
                logic,
                quality,
                Optional.empty());
    }

    private static Declaration.Kind kind(String keyword) {
        if (keyword.contains("RELATIVE")) {
            return Declaration.Kind.RELATIVE_QUANTIFIER;
        }
        return keyword.contains("ABSOLUTE") ? Declaration.Kind.ABSOLUTE_QUANTIFIER : Declaration.Kind.TERM;
    }

    private static Declaration.Shape shape(String keyword) {
        if (keyword.endsWith("ASC")) {
            return Declaration.Shape.RISING;
        }
        return keyword.endsWith("DESC") ? Declaration.Shape.FALLING : Declaration.Shape.PEAKED;
    }
}
