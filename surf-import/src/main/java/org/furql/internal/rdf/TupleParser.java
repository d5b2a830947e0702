package org.furql.internal.rdf;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.lang.LangNTuple;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.write.Fingerprint;

/**
 * N-Triples and N-Quads, with the {@code << s p o >>} of RDF-star, which Jena's own parsers refuse. A quoted triple was
 * one term wherever it stood, so all its mentions in a file become one reifier.
 */
final class TupleParser extends LangNTuple<Quad> {
    private final Lang lang;
    private final Node scope;
    private final Map<Node, Node> quoted = new LinkedHashMap<>();

    /** The scope is a blank node that stands for the file. */
    TupleParser(Lang lang, Tokenizer tokens, ParserProfile profile, Node scope, StreamRDF sink) {
        super(tokens, profile, sink);
        this.lang = lang;
        this.scope = scope;
    }

    @Override
    public Lang getLang() {
        return lang;
    }

    @Override
    protected void runParser() {
        while (hasNext()) {
            step();
        }
    }

    /** Reads the next statement, if there is one. */
    boolean step() {
        if (!hasNext()) {
            return false;
        }
        Quad quad = parseOne();
        dest.quad(quad);
        quoted.forEach((reifier, term) -> dest.quad(Quad.create(quad.getGraph(), reifier, RDF.Nodes.reifies, term)));
        quoted.clear();
        return true;
    }

    @Override
    protected Quad parseOne() {
        Token first = peekToken();
        Triple triple = triple();
        Node graph = Quad.defaultGraphIRI;
        if (lookingAt(TokenType.IRI) || lookingAt(TokenType.BNODE)) {
            if (peekToken().getLine() != first.getLine()) {
                exception(first, "Statement not terminated by a dot");
            }
            graph = tokenAsNode(nextToken());
        }
        expect("Statement not terminated by a dot", TokenType.DOT);
        return profile.createQuad(
                graph,
                triple.getSubject(),
                triple.getPredicate(),
                triple.getObject(),
                first.getLine(),
                first.getColumn());
    }

    private Triple triple() {
        Node subject = lookingAt(TokenType.LT2) ? reifier() : parseSubject();
        Node predicate = parsePredicate();
        return Triple.create(subject, predicate, lookingAt(TokenType.LT2) ? reifier() : parseObject());
    }

    private Node reifier() {
        nextToken();
        Node term = NodeFactory.createTripleTerm(triple());
        expect("Quoted triple not terminated by >>", TokenType.GT2);
        Node reifier = Fingerprint.of(scope, term).blankNode();
        quoted.put(reifier, term);
        return reifier;
    }

    @Override
    protected Node tokenAsNode(Token token) {
        return profile.create(null, token);
    }
}
