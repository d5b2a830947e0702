/** Chooses the order in which a plan's joins run, from counts that the caller provides. */
@NullMarked
package org.furql.internal.order;

import org.jspecify.annotations.NullMarked;
