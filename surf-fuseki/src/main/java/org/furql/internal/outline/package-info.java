/** Internal: what the workbench shows of a query besides its answers. It reads plans, and runs its own. */
@NullMarked
package org.furql.internal.outline;

import org.jspecify.annotations.NullMarked;
