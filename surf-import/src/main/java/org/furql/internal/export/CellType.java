package org.furql.internal.export;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;

/** The types that an exported property can have, under the names that {@link ValueType} reads. */
enum CellType {
    STRING(XSDDatatype.XSDstring),
    LONG(XSDDatatype.XSDinteger),
    DOUBLE(XSDDatatype.XSDdouble),
    BOOLEAN(XSDDatatype.XSDboolean),
    DECIMAL(XSDDatatype.XSDdecimal),
    DATE(XSDDatatype.XSDdate),
    DATETIME(XSDDatatype.XSDdateTime),
    TIME(XSDDatatype.XSDtime),
    DURATION(XSDDatatype.XSDduration),
    /** A list of several types, or text with characters that XML does not have. */
    JSON(RDF.dtRDFJSON);

    private static final Map<String, CellType> BY_IRI = Stream.of(values())
            .filter(type -> type != JSON)
            .collect(Collectors.toMap(type -> type.datatype, type -> type));

    private final String datatype;

    CellType(RDFDatatype datatype) {
        this.datatype = datatype.getURI();
    }

    static boolean holds(Node literal) {
        return BY_IRI.containsKey(literal.getLiteralDatatypeURI())
                && literal.getLiteral().isWellFormed();
    }

    static CellType of(Node literal) {
        return BY_IRI.getOrDefault(literal.getLiteralDatatypeURI(), STRING);
    }

    /** Whether JSON tells this type from the others. GraphML has the same four. */
    boolean isInJson() {
        return this == STRING || this == LONG || this == DOUBLE || this == BOOLEAN;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
