/** Internal: holds plain SPARQL, which ARQ runs, to the limits of time and memory that SURF's own queries have. */
@NullMarked
package org.furql.internal.sparql;

import org.jspecify.annotations.NullMarked;
