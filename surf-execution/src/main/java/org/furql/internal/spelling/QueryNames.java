package org.furql.internal.spelling;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.store.Fz;

/** Writes the data's names into a query. A name that could be anything but one token is not written at all. */
public record QueryNames(Map<String, String> prefixes) {
    private static final Pattern IRI = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\p{C}\\p{Z}<>\"{}|^`\\\\]*");
    private static final Pattern PREFIX = Pattern.compile("([A-Za-z][\\w-]*)?");
    private static final Pattern LOCAL = Pattern.compile("\\w[\\w-]*");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");

    public static boolean isWritable(Node term) {
        return term.isURI() && IRI.matcher(term.getURI()).matches();
    }

    /** Whether a predicate is the data's own, and no part of how types, degrees and reifiers are held. */
    public static boolean isOrdinary(Node predicate) {
        return !predicate.getURI().startsWith(RDF.uri) && !predicate.getURI().startsWith(Fz.NAMESPACE);
    }

    public String furql(Node iri) {
        String text = checked(iri).getURI();
        return prefixes.entrySet().stream()
                .filter(prefix -> PREFIX.matcher(prefix.getKey()).matches()
                        && text.startsWith(prefix.getValue())
                        && LOCAL.matcher(text.substring(prefix.getValue().length()))
                                .matches())
                .map(prefix ->
                        prefix.getKey() + ":" + text.substring(prefix.getValue().length()))
                .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .orElse("<" + text + ">");
    }

    public String fudge(Node iri) {
        String name = new Names(prefixes).name(checked(iri));
        if (WORD.matcher(name).matches()) {
            return name;
        }
        return "`" + (name.matches("[^\\p{C}`\\\\]+") ? name : "<" + iri.getURI() + ">") + "`";
    }

    /** A word for a variable that holds the predicate's values, if its name has one. */
    public static Optional<String> word(Node predicate) {
        return Optional.of(predicate.getLocalName().toLowerCase(Locale.ROOT))
                .filter(name -> name.matches("[a-z]\\w{1,20}") && !name.equals("degree"));
    }

    private static Node checked(Node iri) {
        if (!isWritable(iri)) {
            throw new IllegalArgumentException("no query can spell " + iri);
        }
        return iri;
    }
}
