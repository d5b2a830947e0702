/**
 * Internal: a Jena dataset as the home of fuzzy RDF: opening it, its transactions and versions, and what counts as a
 * degree. It knows nothing of queries or of files to import.
 */
@NullMarked
package org.furql.internal.store;

import org.jspecify.annotations.NullMarked;
