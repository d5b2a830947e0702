/** Writes a statement in English, and as a query. */
@NullMarked
package org.furql.internal.summary.wording;

import org.jspecify.annotations.NullMarked;
