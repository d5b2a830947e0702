package org.furql.internal.remote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprTransformer;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.sparql.util.ExprUtils;
import org.apache.jena.sparql.util.NodeUtils;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.store.DataError;

/**
 * Writes one pattern for another store, with given terms in the place of their variables. No term can become syntax.
 *
 * <p>A store from before RDF 1.1 files "a" and "a"^^xsd:string apart, so a string in a triple becomes a variable that
 * has both.
 */
final class PatternText {
    private static final Pattern SAFE_IRI = Pattern.compile("[^\\x00-\\x20<>\"{}|^`\\\\]*");
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z0-9-]*");

    private final Binding given;
    private final Map<Node, String> strings = new LinkedHashMap<>();

    private PatternText(Binding given) {
        this.given = given;
    }

    /** The inside of a group. */
    static String of(Element pattern, Binding given) {
        PatternText text = new PatternText(given);
        String body = text.element(pattern);
        return text.strings.entrySet().stream()
                        .map(string -> "VALUES " + string.getValue() + " { " + term(string.getKey()) + " "
                                + term(string.getKey()) + "^^<" + XSD.xstring.getURI() + "> } ")
                        .collect(Collectors.joining())
                + body;
    }

    /** A constant, as N-Triples has it. */
    static String term(Node term) {
        if (term.isBlank()) {
            throw BlankNodes.refusal();
        } else if (term.isTripleTerm()) {
            return "<<( "
                    + Stream.of(
                                    term.getTriple().getSubject(),
                                    term.getTriple().getPredicate(),
                                    term.getTriple().getObject())
                            .map(PatternText::term)
                            .collect(Collectors.joining(" "))
                    + " )>>";
        }
        String iri = term.isURI() ? term.getURI() : term.getLiteralDatatypeURI();
        if (!SAFE_IRI.matcher(iri).matches()
                || (term.isLiteral()
                        && !LANGUAGE.matcher(term.getLiteralLanguage()).matches())) {
            throw new DataError("SPARQL cannot spell the term " + NodeFmtLib.strNT(term)
                    + ", so it cannot be sent to the endpoint");
        }
        return NodeFmtLib.strNT(term);
    }

    private String element(Element element) {
        if (element instanceof ElementGroup group) {
            return group.getElements().stream().map(this::element).collect(Collectors.joining());
        } else if (element instanceof ElementPathBlock block) {
            return block.getPattern().getList().stream()
                    .map(path -> triple(path.asTriple()) + " . ")
                    .collect(Collectors.joining());
        } else if (element instanceof ElementOptional optional) {
            return "OPTIONAL { " + element(optional.getOptionalElement()) + "} ";
        } else if (element instanceof ElementUnion union) {
            return union.getElements().stream()
                    .map(branch -> "{ " + element(branch) + "} ")
                    .collect(Collectors.joining("UNION "));
        } else if (element instanceof ElementBind bind) {
            return "BIND(" + expression(bind.getExpr()) + " AS " + bind.getVar() + ") ";
        }
        Expr test = ((ElementFilter) element).getExpr();
        return test instanceof E_NotExists absent
                ? "FILTER NOT EXISTS { " + element(absent.getElement()) + "} "
                : "FILTER(" + expression(test) + ") ";
    }

    private String triple(Triple triple) {
        return node(triple.getSubject()) + " " + node(triple.getPredicate()) + " " + node(triple.getObject());
    }

    private String node(Node written) {
        Node node = value(written);
        if (node.isVariable()) {
            return node.toString();
        } else if (node.isTripleTerm()) {
            return "<<( " + triple(node.getTriple()) + " )>>";
        }
        return NodeUtils.isSimpleString(node)
                ? strings.computeIfAbsent(node, absent -> "?__text" + strings.size())
                : term(node);
    }

    private Node value(Node node) {
        return node.isVariable() && given.contains(Var.alloc(node)) ? given.get(Var.alloc(node)) : node;
    }

    /** A test of whether a given variable is bound would not parse, and always holds. */
    private String expression(Expr written) {
        Expr settled = ExprTransformer.transform(
                new ExprTransformCopy() {
                    @Override
                    public Expr transform(ExprFunction1 call, Expr operand) {
                        return call instanceof E_Bound && operand.isVariable() && given.contains(operand.asVar())
                                ? NodeValue.TRUE
                                : super.transform(call, operand);
                    }
                },
                written);
        return ExprUtils.fmtSPARQL(
                new ExprList(settled.applyNodeTransform(node -> {
                    Node value = value(node);
                    return value.isVariable() ? value : checked(value);
                })),
                new SerializationContext(PrefixMapping.Factory.create()));
    }

    private static Node checked(Node constant) {
        term(constant);
        return constant;
    }
}
