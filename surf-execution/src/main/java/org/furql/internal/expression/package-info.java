/**
 * Computes values and degrees for a batch at a time. Numbers, comparisons and memberships run on primitives, and ARQ
 * evaluates the rest.
 */
@NullMarked
package org.furql.internal.expression;

import org.jspecify.annotations.NullMarked;
