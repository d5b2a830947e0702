package org.furql.internal.rdf;

import org.furql.internal.store.write.Origin;
import org.furql.internal.store.write.ParsedQuad;

/** Takes what an RDF file holds. */
public interface RdfSink {
    void quad(ParsedQuad quad, Origin origin);

    void prefix(String name, String iri);

    /** A flaw that does not stop the load, such as a date that is none. The text starts with its place. */
    void flaw(String warning);
}
