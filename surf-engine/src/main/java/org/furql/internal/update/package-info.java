/** Internal: the text of a SPARQL Update, read by ARQ, with errors like a query's. */
@NullMarked
package org.furql.internal.update;

import org.jspecify.annotations.NullMarked;
