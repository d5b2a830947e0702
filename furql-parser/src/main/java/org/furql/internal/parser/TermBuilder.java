package org.furql.internal.parser;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIs;
import org.apache.jena.irix.IRIx;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.source.Escape;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.TextLimits;
import org.furql.internal.parser.source.Wording;

/** Makes IRIs, variables and strings from their tokens, under the prefixes and the base declared so far. */
final class TermBuilder {
    static final Node TYPE = RDF.Nodes.type;

    private static final String ESCAPE_LETTERS = "tbnrf\"'\\";
    private static final String ESCAPED_CHARACTERS = "\t\b\n\r\f\"'\\";

    private final SourceText source;
    private final Map<String, String> prefixes = new TreeMap<>(FurqlParser.BUILT_IN_PREFIXES);
    private final Set<Var> parameters = new HashSet<>();
    private String base;

    TermBuilder(SourceText source, Map<String, String> prefixes, String base) {
        this.source = source;
        this.prefixes.putAll(prefixes);
        this.base = base;
    }

    Map<String, String> prefixes() {
        return Collections.unmodifiableMap(prefixes);
    }

    String base() {
        return base;
    }

    void declareBase(Token iri) {
        base = resolve(iri);
    }

    void declarePrefix(Token prefix, Token iri) {
        prefixes.put(prefix.image.substring(0, prefix.image.length() - 1), resolve(iri));
    }

    Var variable(Token token) {
        Var variable = Var.alloc(token.image.substring(1));
        if (token.image.startsWith("$")) {
            parameters.add(variable);
        }
        return variable;
    }

    /** The variables that were written with a dollar sign since the last call. */
    Set<Var> takeParameters() {
        Set<Var> taken = Set.copyOf(parameters);
        parameters.clear();
        return taken;
    }

    /** A string with a language tag, which may end in a direction. */
    Node tagged(String text, Token tag) {
        String[] parts = tag.image.substring(1).split("--", 2);
        if (parts.length == 1) {
            return NodeFactory.createLiteralLang(text, parts[0]);
        } else if (!Set.of("ltr", "rtl").contains(parts[1])) {
            throw source.error(tag.span(), "unknown direction " + Wording.quote(parts[1]), "Write --ltr or --rtl.");
        }
        return NodeFactory.createLiteralDirLang(text, parts[0], parts[1]);
    }

    Node iri(Token token) {
        return NodeFactory.createURI(resolve(token));
    }

    /** Jena loads data with malformed absolute IRIs as they are, so a query may name those too. */
    private String resolve(Token token) {
        String written = token.image.substring(1, token.image.length() - 1);
        try {
            return IRIx.create(base).resolve(written).str();
        } catch (IRIException malformed) {
            if (IRIs.scheme(written) != null) {
                return written;
            }
            throw source.error(
                    token.span(),
                    "cannot resolve " + Wording.quote(token.image) + " against <" + base + ">",
                    "Write the whole IRI.");
        }
    }

    Node prefixedName(Token token) {
        int colon = token.image.indexOf(':');
        String prefix = token.image.substring(0, colon);
        String namespace = prefixes.get(prefix);
        if (namespace == null) {
            List<String> known = prefixes.keySet().stream()
                    .filter(name -> !name.isEmpty() && !prefix.isEmpty())
                    .toList();
            String meant = Spelling.nearest(prefix, known)
                    .map(name -> "Did you mean '" + name + ":'? ")
                    .orElse("");
            throw source.error(
                    token.span(), "unknown prefix " + Wording.quote(prefix + ":"), meant + howToDeclare(prefix));
        }
        return NodeFactory.createURI(
                namespace + token.image.substring(colon + 1).replace("\\", ""));
    }

    Node barePredicate(Token word) {
        if (Keywords.isSparqlFunction(word)) {
            throw source.error(
                    word.span(), Wording.quote(word.image) + " is a keyword of SPARQL", FixSuggestions.colon(word));
        }
        return underDefaultPrefix(word);
    }

    Node underDefaultPrefix(Token word) {
        String namespace = prefixes.get("");
        if (namespace == null) {
            throw source.error(
                    word.span(),
                    "the bare predicate " + Wording.quote(word.image) + " needs the default prefix ':'",
                    howToDeclare(""));
        }
        return NodeFactory.createURI(namespace + word.image);
    }

    /** The literal whose datatype ends at the token. */
    Node typed(String text, Node datatype, Token last) {
        if (NodeFactory.getType(datatype.getURI()) instanceof XSDDatatype type && XSDFuncOp.isNumericDatatype(type)) {
            TextLimits.checkNumber(text, source, last.span());
        }
        return Literals.typed(text, datatype);
    }

    private static String howToDeclare(String prefix) {
        return "Prefixes are declared like this: PREFIX " + prefix + ": <http://example.org/>";
    }

    /** The string's text, without the given number of quotes at each end and with its escapes decoded. */
    String string(Token token, int quotes) {
        String written = token.image.substring(quotes, token.image.length() - quotes);
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < written.length()) {
            if (written.charAt(at) == '\\') {
                Escape escape = escape(token, written, at);
                text.appendCodePoint(escape.codePoint());
                at += escape.length();
            } else {
                text.append(written.charAt(at++));
            }
        }
        return text.toString();
    }

    private Escape escape(Token token, String written, int at) {
        int letter = written.codePointAt(at + 1);
        int known = ESCAPE_LETTERS.indexOf(letter);
        if (known >= 0) {
            return new Escape(ESCAPED_CHARACTERS.charAt(known), 2);
        }
        String escape = Wording.quote("\\" + Character.toString(letter));
        return Escape.at(written, at)
                .orElseThrow(() -> source.error(
                        token.span(),
                        letter == 'u' || letter == 'U'
                                ? escape + " in this string is not followed by the code of a character"
                                : "unknown escape " + escape + " in this string",
                        "Write \\\\ for a backslash, also in a regular expression."));
    }
}
