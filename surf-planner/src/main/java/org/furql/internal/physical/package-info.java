/** The physical plan, which says how a query runs: pipelines of operations. Plans are immutable, and know no store. */
@NullMarked
package org.furql.internal.physical;

import org.jspecify.annotations.NullMarked;
