/**
 * Turns a logical plan into a physical one: it orders joins, chooses their methods, places filters and splits the work.
 */
@NullMarked
package org.furql.internal.planner;

import org.jspecify.annotations.NullMarked;
