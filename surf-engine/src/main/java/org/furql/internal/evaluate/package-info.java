/**
 * Runs a plan as a chain of steps over one row of slots, in nested loops. Matches go to a route; everything above them
 * is the same for both routes.
 */
@NullMarked
package org.furql.internal.evaluate;

import org.jspecify.annotations.NullMarked;
