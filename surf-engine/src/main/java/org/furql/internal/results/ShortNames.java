package org.furql.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.XSD;
import org.furql.FuzzyPath;

/** Spells terms for people: with prefixes, without quotes where none are needed, and safe to print on a terminal. */
public final class ShortNames {
    private static final Pattern LOCAL_NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.%~-]*+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");
    private static final int DIGITS = 6;

    private final List<Map.Entry<String, String>> prefixes;
    private final Map<Node, String> blankNodes = new HashMap<>();

    public ShortNames(Map<String, String> prefixes) {
        this.prefixes = prefixes.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, String>>comparingInt(
                                prefix -> -prefix.getValue().length())
                        .thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }

    public String of(Node term) {
        return printable(spelling(term, false));
    }

    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(escape(match.group().charAt(0))));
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
        return term.isLiteral()
                ? literal(term, quoted)
                : blankNodes.computeIfAbsent(term, absent -> "_:b" + blankNodes.size());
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
        Optional<FuzzyPath> path = FuzzyPath.of(literal);
        if (path.isPresent()) {
            return path(path.get());
        }
        if (isNumber(literal)) {
            return rounded((Number) literal.getLiteralValue()).orElse(text);
        }
        if (!literal.getLiteralDatatypeURI().startsWith(XSD.NS)) {
            return "\"" + text + "\"^^" + iri(literal.getLiteralDatatypeURI());
        }
        return quoted || text.isBlank() ? "\"" + text + "\"" : text;
    }

    /** As in {@code :ann -0.9-> :bob <-0.7- :cy}, where an arrow points at its triple's object. */
    private String path(FuzzyPath path) {
        Iterator<Node> nodes = path.nodes().iterator();
        StringBuilder text = new StringBuilder(spelling(nodes.next(), true));
        for (FuzzyPath.Edge edge : path.edges()) {
            String degree = rounded(edge.degree()).orElse(String.valueOf(edge.degree()));
            text.append(edge.backward() ? " <-" + degree + "- " : " -" + degree + "-> ");
            text.append(spelling(nodes.next(), true));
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

    private static String escape(char c) {
        int known = "\n\r\t".indexOf(c);
        return known >= 0 ? "\\" + "nrt".charAt(known) : String.format("\\u%04X", (int) c);
    }
}
