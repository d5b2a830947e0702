/** Estimates how many rows a plan gives and touches, from statistics that the caller provides. */
@NullMarked
package org.furql.internal.estimate;

import org.jspecify.annotations.NullMarked;
