/** FURQL and FUDGE by the SPARQL 1.1 Protocol, as a module for any Fuseki. Internal. */
@NullMarked
package org.furql.internal.endpoint;

import org.jspecify.annotations.NullMarked;
