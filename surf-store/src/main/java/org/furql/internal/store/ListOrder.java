package org.furql.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;

/**
 * What one triple per element cannot say of a list: that it is one, its order and its repeats. Its node or reifier has
 * this as a value of {@code fz:list}: a string of the key and the elements, as N-Triples spells them.
 *
 * <pre>node:7 :roles "Neo", "Tom" ; fz:list '&lt;urn:furql:graph/roles&gt; "Tom" "Neo"' .</pre>
 */
public record ListOrder(Node key, List<Node> elements) {
    public Node literal() {
        return NodeFactory.createLiteralString(Stream.concat(Stream.of(key), elements.stream())
                .map(NodeFmtLib::strNT)
                .collect(Collectors.joining(" ")));
    }

    /** The list that a value of {@code fz:list} spells, if it spells one. */
    public static Optional<ListOrder> of(Node literal) {
        if (!literal.isLiteral()) {
            return Optional.empty();
        }
        List<Node> terms = new ArrayList<>();
        try {
            Tokenizer tokens = TokenizerText.create()
                    .fromString(literal.getLiteralLexicalForm())
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .build();
            tokens.forEachRemaining(token -> terms.add(token.asNode()));
        } catch (RiotException malformed) {
            return Optional.empty();
        }
        boolean sound = !terms.isEmpty()
                && !terms.contains(null)
                && terms.get(0).isURI()
                && terms.stream().skip(1).allMatch(Node::isLiteral);
        return sound
                ? Optional.of(new ListOrder(terms.get(0), List.copyOf(terms.subList(1, terms.size()))))
                : Optional.empty();
    }
}
