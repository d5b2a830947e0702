/**
 * Internal: writes a dataset as RDF, GraphML or CSV, and reports what the format cannot hold. It only reads the store.
 */
@NullMarked
package org.furql.internal.export;

import org.jspecify.annotations.NullMarked;
