/**
 * Internal: answers and counts as text, for people and for programs. It knows nothing of options or of how a query
 * runs.
 */
@NullMarked
package org.furql.internal.output;

import org.jspecify.annotations.NullMarked;
