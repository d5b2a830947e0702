package org.furql;

import java.nio.charset.Charset;
import java.util.List;
import org.furql.internal.load.LoadOptions;
import org.furql.internal.load.LoadSettings;

/**
 * How {@link Surf#load(ImportOptions, List)} reads files. Each method is the command's option of the same name, changes
 * this object and returns it. A value that can never be right is an {@link IllegalArgumentException}.
 */
public final class ImportOptions {
    private final LoadOptions options = new LoadOptions();

    /** Where degrees come from: a predicate on reifiers, as an IRI or a prefixed name, or an edge's property. */
    public ImportOptions degreeProperty(String property) {
        options.degreeProperty(property);
        return this;
    }

    /** As {@link #degreeProperty(String)}, for the edges of one label or the triples of one predicate. */
    public ImportOptions degreeProperty(String label, String property) {
        options.degreeProperty(label, property);
        return this;
    }

    /** A predicate or an edge's property whose values are also stored as {@code fz:quantity}, for cheapest paths. */
    public ImportOptions quantityProperty(String property) {
        options.quantityProperty(property);
        return this;
    }

    /**
     * Maps {@code low} to 0 and {@code high} to 1, linearly, and clamps what lies outside. {@code low} may be the
     * greater.
     */
    public ImportOptions degreeRange(double low, double high) {
        options.degreeRange(low, high);
        return this;
    }

    /** As {@link #degreeRange(double, double)}, for the edges of one label or the triples of one predicate. */
    public ImportOptions degreeRange(String label, double low, double high) {
        options.degreeRange(label, low, high);
        return this;
    }

    /**
     * As {@link #degreeRange(double, double)}, where each end is a number, {@code min}, {@code max} or a percentile
     * such as {@code P95}, of the values in this load. {@link LoadReport#warnings} has the numbers.
     */
    public ImportOptions degreeRange(String low, String high) {
        options.degreeRange(low, high);
        return this;
    }

    /** As {@link #degreeRange(String, String)}, for the edges of one label or the triples of one predicate. */
    public ImportOptions degreeRange(String label, String low, String high) {
        options.degreeRange(label, low, high);
        return this;
    }

    /**
     * Names or renames an edge list's columns, in order. {@code source} and {@code target} are the ends, unless a
     * {@link #table(String) pattern} that was given before names others.
     */
    public ImportOptions columns(String... names) {
        options.columns(names);
        return this;
    }

    /** As {@link #columns}, for one file or for a sheet such as {@code book.xlsx#Sheet2}. */
    public ImportOptions columnsOf(String file, String... names) {
        options.columnsOf(file, names);
        return this;
    }

    /**
     * Says what the rows are of each table that has the pattern's columns: edges, as in {@code
     * (userId:User)-[:rated]->(movieId:Movie)}, or nodes, as in {@code (movieId:Movie)}. It may be called again.
     */
    public ImportOptions table(String pattern) {
        options.table(pattern);
        return this;
    }

    /** As {@link #table(String)}, for one file or sheet. With several patterns, it is read once under each. */
    public ImportOptions table(String file, String pattern) {
        options.table(file, pattern);
        return this;
    }

    /** The type of the columns that have this name, as a heading would state it: {@code string[]}, {@code epoch}. */
    public ImportOptions columnType(String column, String type) {
        options.columnType(column, type);
        return this;
    }

    /** A prefix for the ids of SSSOM and KGX, and for the names in these options. */
    public ImportOptions prefix(String name, String iri) {
        options.prefix(name, iri);
        return this;
    }

    /**
     * The three properties by which a node of RDF gives the statement that it stands for. With {@code =} before it, the
     * predicate is that of all such statements. It may be called again.
     */
    public ImportOptions reifier(String subject, String predicate, String object) {
        options.reifier(subject, predicate, object);
        return this;
    }

    /** Brings back a reading of earlier releases, by the name that a warning gives. It may be called again. */
    public ImportOptions legacy(String rule) {
        options.legacy(rule);
        return this;
    }

    /**
     * Whether the files' edges replace the stored ones that have their ends and label, and their nodes' properties the
     * stored values. For RDF, their triples lose their stored degrees.
     */
    public ImportOptions replace(boolean stored) {
        options.mode(LoadSettings.Mode.REPLACE, stored);
        return this;
    }

    /**
     * Whether the load adds nothing, and removes the files' edges and triples, and their nodes with all their edges.
     */
    public ImportOptions delete(boolean listed) {
        options.mode(LoadSettings.Mode.DELETE, listed);
        return this;
    }

    /** The label of edges that have none. The default is the file's name without its endings. */
    public ImportOptions edgeLabel(String label) {
        options.edgeLabel(label);
        return this;
    }

    /** Whether each edge of a property graph is stored in both directions. */
    public ImportOptions undirected(boolean both) {
        options.undirected(both);
        return this;
    }

    /** The namespace of a property graph, {@code urn:furql:graph/} by default, and the base of relative IRIs in RDF. */
    public ImportOptions base(String iri) {
        options.base(iri);
        return this;
    }

    /** The files' syntax, by its name or its usual ending: {@code ttl}, {@code N-Quads}, {@code csv}. */
    public ImportOptions syntax(String name) {
        options.syntax(name);
        return this;
    }

    /** The encoding of files that have no byte-order mark. */
    public ImportOptions encoding(Charset charset) {
        options.encoding(charset);
        return this;
    }

    /**
     * Whether {@code '.'} or {@code ','} starts a fraction, for tables in which a number such as 1,234 leaves it open.
     */
    public ImportOptions decimalMark(char mark) {
        options.decimalMark(mark);
        return this;
    }

    /** {@code dmy} or {@code mdy}, for tables in which no date tells the day from the month. */
    public ImportOptions dateOrder(String order) {
        options.dateOrder(order);
        return this;
    }

    /** What separates the elements of a list, and a node's labels, in a table's cell. The default is {@code ';'}. */
    public ImportOptions arrayDelimiter(char delimiter) {
        options.arrayDelimiter(delimiter);
        return this;
    }

    /** Who is told how far the load has come. The command has no such option, and shows a bar on a terminal. */
    public ImportOptions listener(LoadListener listener) {
        options.progress(listener::advanced);
        return this;
    }

    /** The named graph that takes what would go to the default graph. */
    public ImportOptions graph(String iri) {
        options.graph(iri);
        return this;
    }

    LoadSettings settings() {
        return options.settings();
    }
}
