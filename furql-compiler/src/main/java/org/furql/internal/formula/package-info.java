/** Cypher's values as RDF terms, and its expressions as ARQ's, so that a plan can hold them. It knows no plan. */
@NullMarked
package org.furql.internal.formula;

import org.jspecify.annotations.NullMarked;
