package org.furql.internal.store;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;

/** Where the degrees of a predicate's triples stand on their reifiers, and on what scale. */
public record DegreeRule(Node property, Optional<DegreeRange> range) {
    /** {@code fz:degree}, from 0 to 1. */
    public static final DegreeRule STANDARD = new DegreeRule(Fz.DEGREE, Optional.empty());

    /** A degree below this counts as 0. */
    public static final double NEGLIGIBLE = 1e-9;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    /**
     * The degree that a reifier's value gives its triple.
     *
     * @throws DataError naming the triple, if the value is no degree
     */
    public double degree(Node value, Triple triple) {
        return degree(value, triple, number -> "LO,HI");
    }

    /** The same for a load, whose advice can leave the ends of a scale to the data. */
    public double loadedDegree(Node value, Triple triple) {
        return degree(value, triple, number -> number < 0 ? "min,max" : "0,max");
    }

    private double degree(Node value, Triple triple, DoubleFunction<String> advisedEnds) {
        double number = number(value);
        double degree = degreeOf(number);
        if (Double.isNaN(degree)) {
            throw new DataError(complaint(value, triple, advisedEnds.apply(number)));
        }
        return degree;
    }

    /** The degree that the number stands for, or NaN if it stands for none. */
    public double degreeOf(double number) {
        if (range.isPresent()) {
            return Double.isFinite(number) ? range.get().degreeOf(number) : Double.NaN;
        }
        return number >= 0 && number <= 1 ? number + 0.0 : Double.NaN;
    }

    /** The number that a numeric literal holds or a string spells; NaN for any other term. */
    public static double number(Node value) {
        if (!value.isLiteral()) {
            return Double.NaN;
        }
        // Read from the spelling, "0.7"^^xsd:float is 0.7 and not the nearest float's 0.699999988.
        String spelling = value.getLiteralLexicalForm().strip();
        boolean numeric = XSDDatatype.XSDstring.equals(value.getLiteralDatatype())
                || (value.getLiteral().isWellFormed() && value.getLiteralValue() instanceof Number);
        return numeric && NUMBER.matcher(spelling).matches() ? Double.parseDouble(spelling) : Double.NaN;
    }

    private static String complaint(Node value, Triple triple, String ends) {
        String subject = "the degree " + NodeFmtLib.strTTL(value) + " of the triple "
                + NodeFmtLib.strNodesTTL(triple.getSubject(), triple.getPredicate(), triple.getObject());
        return Double.isFinite(number(value))
                ? subject + " is not between 0 and 1\nTo map another scale, give its ends: --degree-range " + ends
                : subject + " is not a number\nA degree is a number from 0 to 1, or a string that spells one.";
    }
}
