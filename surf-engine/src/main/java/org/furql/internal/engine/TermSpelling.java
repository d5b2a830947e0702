package org.furql.internal.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;

/** Spells terms for people: with prefixes, and without quotes where none are needed. */
public final class TermSpelling {
    private static final Pattern LOCAL_NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.%~-]*+");

    private static final int DIGITS = 6;

    private final List<Map.Entry<String, String>> prefixes;
    private final Function<Node, String> blankNodes;

    /** Blank nodes get their {@linkplain #stableName stable names}. */
    public TermSpelling(Map<String, String> prefixes) {
        this(prefixes, TermSpelling::stableName);
    }

    public TermSpelling(Map<String, String> prefixes, Function<Node, String> blankNodes) {
        this.blankNodes = blankNodes;
        this.prefixes = prefixes.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, String>>comparingInt(
                                prefix -> -prefix.getValue().length())
                        .thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }

    /** A name that a blank node has in every query, and in answers and reasons alike: 60 bits of its label's hash. */
    public static String stableName(Node blank) {
        long hash = MurmurHash3.hash128x64(blank.getBlankNodeLabel().getBytes(StandardCharsets.UTF_8))[0];
        return "_:" + Long.toString(hash >>> 4, Character.MAX_RADIX);
    }

    /** For a cell of its own. */
    public String plain(Node term) {
        return spelling(term, false);
    }

    /** For a place among other words, where a string needs its quotes. */
    public String quoted(Node term) {
        return spelling(term, true);
    }

    public static boolean isNumber(Node term) {
        return term.isLiteral() && term.getLiteral().isWellFormed() && term.getLiteralValue() instanceof Number;
    }

    private String spelling(Node term, boolean quoted) {
        if (term.isURI()) {
            return iri(term.getURI());
        }
        if (term.isTripleTerm()) {
            Triple triple = term.getTriple();
            return Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                    .map(part -> spelling(part, true))
                    .collect(Collectors.joining(" ", "<<( ", " )>>"));
        }
        return term.isLiteral() ? literal(term, quoted) : blankNodes.apply(term);
    }

    private String iri(String iri) {
        for (Map.Entry<String, String> prefix : prefixes) {
            String namespace = prefix.getValue();
            if (iri.startsWith(namespace)
                    && LOCAL_NAME.matcher(iri.substring(namespace.length())).matches()) {
                return prefix.getKey() + ":" + iri.substring(namespace.length());
            }
        }
        return "<" + iri + ">";
    }

    private String literal(Node literal, boolean quoted) {
        String text = literal.getLiteralLexicalForm();
        if (!literal.getLiteralLanguage().isEmpty()) {
            return "\"" + text + "\"@" + literal.getLiteralLanguage();
        }
        Optional<Walk> path = WalkLiterals.read(literal);
        if (path.isPresent()) {
            return path(path.get());
        }
        if (isNumber(literal)) {
            return rounded((Number) literal.getLiteralValue()).orElse(text);
        }
        if (!literal.getLiteralDatatypeURI().startsWith(XSD.NS)) {
            return "\"" + text + "\"^^" + iri(literal.getLiteralDatatypeURI());
        }
        return (quoted && !XSDDatatype.XSDboolean.equals(literal.getLiteralDatatype())) || text.isBlank()
                ? "\"" + text + "\""
                : text;
    }

    /** As in {@code :ann -0.9-> :bob <-0.7- :cy}, where an arrow points at its triple's object. */
    private String path(Walk path) {
        StringBuilder text = new StringBuilder(spelling(path.start(), true));
        for (Walk.Leg leg : path.legs()) {
            String degree = rounded(leg.degree()).orElse(String.valueOf(leg.degree()));
            text.append(leg.backward() ? " <-" + degree + "- " : " -" + degree + "-> ")
                    .append(spelling(leg.end(), true));
        }
        return text.toString();
    }

    /** A double without its exponent and the noise in its last digits, and a quotient without its 24 decimals. */
    private static Optional<String> rounded(Number number) {
        double size = Math.abs(number.doubleValue());
        boolean verbose = number instanceof Double
                || number instanceof Float
                || (number instanceof BigDecimal exact && exact.scale() > 3 * DIGITS);
        if (!verbose || !(size == 0 || (size >= 1e-6 && size < 1e15))) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal(number.toString());
        BigDecimal rounded =
                size < 1 ? value.round(new MathContext(DIGITS)) : value.setScale(DIGITS, RoundingMode.HALF_UP);
        return Optional.of(rounded.stripTrailingZeros().toPlainString());
    }
}
