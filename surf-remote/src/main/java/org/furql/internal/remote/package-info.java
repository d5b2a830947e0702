/** Another store's SPARQL endpoint as a route. Every result that leaves this package is complete. It scores nothing. */
@NullMarked
package org.furql.internal.remote;

import org.jspecify.annotations.NullMarked;
