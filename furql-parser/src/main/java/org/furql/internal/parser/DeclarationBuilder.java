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
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.parser.syntax.ValueTerm;

/** Collects a prologue's terms, quantifiers and logic. */
final class DeclarationBuilder {
    private final SourceText source;
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<ValueTerm> valueTerms = new ArrayList<>();
    private Optional<Name> logic = Optional.empty();
    private Optional<QualityClause> quality = Optional.empty();

    DeclarationBuilder(SourceText source) {
        this.source = source;
    }

    void shaped(Token keyword, Name name, List<Node> breakpoints, Span span) {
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
